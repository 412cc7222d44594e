import { ArrowLeft, ArrowRight, Presentation } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { LATEST_VERSION } from "../../experiment/versions/versions.ts";
import { clamp } from "../../numerics/vectors.ts";
import { openExperiment, setView, updateForLink, useView } from "../app.ts";
import { ViewLink } from "../shell/ViewLink.tsx";
import type { Lesson } from "./lesson.ts";
import { Prediction } from "./Prediction.tsx";
import "../styles/learn.css";

/** Every file in lessons/, in the order of their numbers. */
const LESSONS = Object.entries(import.meta.glob<Lesson>("./lessons/*.tsx", { eager: true, import: "lesson" }))
  .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
  .map(([, lesson]) => lesson);

const stepBy = (step: number): void =>
  setView({ lesson: clamp(useView.getState().lesson + step, 1, LESSONS.length) });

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
  const number = Math.min(asked, LESSONS.length);
  const { title, text, experiment } = LESSONS[number - 1];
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
  }, [number]);
  const openInSolve = (): void => {
    setView({ screen: "solve" });
    openExperiment({ version: LATEST_VERSION, ...experiment });
  };

  return (
    <main className="learn">
      {!projector && (
        <nav className="lesson-list" aria-label="Lessons">
          {LESSONS.map((lesson, n) => (
            <ViewLink key={lesson.title} to={{ lesson: n + 1 }} current={n + 1 === number}>
              <b>{n + 1}</b> <span>{lesson.title}</span>
            </ViewLink>
          ))}
        </nav>
      )}
      <article className="lesson" ref={article}>
        {asked > number && (
          <p className="fault" role="alert">
            lesson must be a whole number from 1 to {LESSONS.length}, not “{asked}”.
          </p>
        )}
        <h2 aria-live="polite">
          {number}. {title}
        </h2>
        <div className="lesson-text">{text}</div>
        <Prediction key={number} lesson={LESSONS[number - 1]} />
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
          <button className="previous" disabled={number === 1} onClick={() => stepBy(-1)}>
            <ArrowLeft />
            Back
          </button>
          <button className="primary" disabled={number === LESSONS.length} onClick={() => stepBy(1)}>
            Next
            <ArrowRight />
          </button>
        </div>
      </article>
    </main>
  );
}
