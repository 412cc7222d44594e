import { ArrowLeft, ArrowRight, Presentation } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { LESSON_ORDER } from "../../course/order.ts";
import { LATEST_VERSION } from "../../experiment/versions/versions.ts";
import { clamp } from "../../numerics/vectors.ts";
import { openExperiment, setView, updateForLink, useView } from "../app.ts";
import { ViewLink } from "../shell/ViewLink.tsx";
import type { Lesson } from "./lesson.ts";
import { Prediction } from "./Prediction.tsx";
import "../styles/learn.css";

/** Every file in lessons/, by the number that begins its name. */
const BY_NUMBER = Object.fromEntries(
  Object.entries(import.meta.glob<Lesson>("./lessons/*.tsx", { eager: true, import: "lesson" })).map(
    ([path, lesson]) => [parseInt(path.slice("./lessons/".length)), lesson],
  ),
);
const LESSONS = LESSON_ORDER.map((number) => BY_NUMBER[number]);
const LAST = LESSONS.length - 1;

/** A lesson's place in the course, from 0. The first stands in for one that is unknown. */
const placeOf = (number: number): number => Math.max(0, LESSON_ORDER.indexOf(number));

const stepBy = (step: number): void =>
  setView({ lesson: LESSON_ORDER[clamp(placeOf(useView.getState().lesson) + step, 0, LAST)] });

/** A presenter's clicker sends Page Up and Page Down. The arrow keys step too, unless a control needs them. */
function onKey(event: KeyboardEvent): void {
  const inControl = event.target instanceof Element && event.target.matches("input, select, [tabindex]");
  const step = { PageDown: 1, PageUp: -1, ...(!inControl && { ArrowRight: 1, ArrowLeft: -1 }) }[event.key];
  if (!step || event.altKey || event.ctrlKey || event.metaKey || document.querySelector("dialog[open]"))
    return;
  event.preventDefault();
  stepBy(step);
}

export default function LearnScreen(): ReactElement {
  const { lesson: asked, projector } = useView();
  const place = placeOf(asked);
  const { title, text, experiment } = LESSONS[place];
  useEffect(() => {
    addEventListener("keydown", onKey, { capture: true });
    return () => removeEventListener("keydown", onKey, { capture: true });
  }, []);
  useEffect(() => {
    if (asked > LESSONS.length) void updateForLink();
  }, [asked]);
  // On a small screen Next is far below the start of the lesson that it opens.
  const article = useRef<HTMLElement>(null);
  useEffect(() => {
    article.current?.scrollTo(0, 0);
    scrollTo(0, 0);
  }, [place]);
  const openInSolve = (): void => {
    setView({ screen: "solve" });
    openExperiment({ version: LATEST_VERSION, ...experiment });
  };

  return (
    <main className="learn">
      {!projector && (
        <nav className="lesson-list" aria-label="Lessons">
          {LESSONS.map((lesson, n) => (
            <ViewLink key={lesson.title} to={{ lesson: LESSON_ORDER[n] }} current={n === place}>
              <b>{n + 1}</b> <span>{lesson.title}</span>
            </ViewLink>
          ))}
        </nav>
      )}
      <article className="lesson" ref={article}>
        {asked > LESSONS.length && (
          <p className="fault" role="alert">
            lesson must be a whole number from 1 to {LESSONS.length}, not “{asked}”.
          </p>
        )}
        <h2 aria-live="polite">
          {place + 1}. {title}
        </h2>
        <div className="lesson-text">{text}</div>
        <Prediction key={place} lesson={LESSONS[place]} />
        <div className="button-row">
          <button onClick={openInSolve}>Open in Solve</button>
          <button
            className={projector ? "" : "wide-only"}
            aria-pressed={projector === 1}
            onClick={() => setView({ projector: 1 - projector })}
          >
            <Presentation />
            Projector mode
          </button>
          <button className="previous" disabled={place === 0} onClick={() => stepBy(-1)}>
            <ArrowLeft />
            Back
          </button>
          <button className="primary" disabled={place === LAST} onClick={() => stepBy(1)}>
            Next
            <ArrowRight />
          </button>
        </div>
      </article>
    </main>
  );
}
