import { ArrowLeft, ArrowRight, Presentation } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { LESSON_ORDER } from "../../course/order.ts";
import { LATEST_VERSION } from "../../experiment/versions/versions.ts";
import { openExperiment, setView, updateForLink, useView } from "../app.ts";
import { ViewLink } from "../shell/ViewLink.tsx";
import type { Lesson } from "./lesson.ts";
import { LessonBody } from "./LessonBody.tsx";
import "../styles/live-figure.css";
import "../styles/learn.css";
import "../styles/beats.css";

/** Every file in lessons/, by the number that begins its name. */
const BY_NUMBER = Object.fromEntries(
  Object.entries(import.meta.glob<Lesson>("./lessons/*.tsx", { eager: true, import: "lesson" })).map(
    ([path, lesson]) => [parseInt(path.slice("./lessons/".length)), lesson],
  ),
);
const LESSONS = LESSON_ORDER.map((number) => BY_NUMBER[number]);

/** A lesson's place in the course, from 0. The first stands in for one that is unknown. */
const placeOf = (number: number): number => Math.max(0, LESSON_ORDER.indexOf(number));

interface Position {
  place: number;
  beat: number;
}

/** Every beat of the course, in order. */
const COURSE: Position[] = LESSONS.flatMap(({ beats }, place) => beats.map((_, beat) => ({ place, beat })));

/** A presenter's clicker sends Page Up and Page Down. The arrow keys step too, unless a control needs them. */
function stepOf(event: KeyboardEvent): number | undefined {
  if (event.altKey || event.ctrlKey || event.metaKey || document.querySelector("dialog[open]")) return;
  const inControl = event.target instanceof Element && event.target.matches("input, select, [tabindex]");
  return { PageDown: 1, PageUp: -1, ...(!inControl && { ArrowRight: 1, ArrowLeft: -1 }) }[event.key];
}

export default function LearnScreen(): ReactElement {
  const { lesson: asked, projector } = useView();
  const place = placeOf(asked);
  const { title, beats, experiment } = LESSONS[place];
  // A link names only the lesson, and opens on its first beat.
  const [reached, setReached] = useState<Position & { answers?: number }>({ place, beat: 0 });
  if (reached.place !== place) setReached({ place, beat: 0 });
  const beat = reached.place === place ? reached.beat : 0;
  const answers = reached.place === place ? (reached.answers ?? 0) : 0;
  const showAnswer = (): void => setReached({ place, beat, answers: answers + 1 });
  const index = COURSE.findIndex((other) => other.place === place && other.beat === beat);
  const stepBy = (step: number): void => {
    const next = COURSE[index + step];
    if (!next) return;
    setReached(next);
    if (next.place !== place) setView({ lesson: LESSON_ORDER[next.place] });
  };
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const step = stepOf(event);
      if (!step) return;
      event.preventDefault();
      // A clicker has no button for the answer, so it stops there on its way.
      if (step > 0 && beat === beats.length - 1 && answers === 0) showAnswer();
      else stepBy(step);
    };
    addEventListener("keydown", onKey, { capture: true });
    return () => removeEventListener("keydown", onKey, { capture: true });
  });
  useEffect(() => {
    if (asked > LESSONS.length) void updateForLink();
  }, [asked]);
  // On a small screen the last lesson may have been scrolled.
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
        <div className="lesson-head">
          <h2 aria-live="polite">
            {place + 1}. {title}
          </h2>
          <div className="beat-steps" role="group" aria-label="The parts of this lesson">
            <button disabled={index === 0} onClick={() => stepBy(-1)}>
              <ArrowLeft />
              Back
            </button>
            <div className="beat-marks">
              {beats.map((_, n) => (
                <button
                  key={n}
                  aria-label={`Part ${n + 1} of ${beats.length}`}
                  aria-current={n === beat}
                  onClick={() => stepBy(n - beat)}
                />
              ))}
            </div>
            <button className="primary" disabled={index === COURSE.length - 1} onClick={() => stepBy(1)}>
              Next
              <ArrowRight />
            </button>
          </div>
          <div className="lesson-text">
            <p aria-live="polite" aria-atomic="true">
              <span key={index}>{beats[beat].say}</span>
            </p>
            {/* Unseen, these keep room for the longest sentence, so that the figure stays put. */}
            {beats.map(({ say }, n) => (
              <p key={n} data-withheld="true">
                {say}
              </p>
            ))}
          </div>
        </div>
        <LessonBody key={place} lesson={LESSONS[place]} beat={beat} answers={answers} onAnswer={showAnswer}>
          <button onClick={openInSolve}>Open in Solve</button>
          <button
            className={projector ? "" : "wide-only"}
            aria-pressed={projector === 1}
            onClick={() => setView({ projector: 1 - projector })}
          >
            <Presentation />
            Projector mode
          </button>
        </LessonBody>
      </article>
    </main>
  );
}
