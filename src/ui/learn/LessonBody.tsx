import { useState, type ReactElement, type ReactNode } from "react";
import { Withheld } from "../plots/withheld.ts";
import { sceneAt, withheldAt, type Lesson } from "./lesson.ts";

interface Props {
  lesson: Lesson;
  beat: number;
  /** How many times the answer has been asked for. Each plays it again. */
  answers: number;
  onAnswer(): void;
  /** Buttons, to stand beside the question. */
  children: ReactNode;
}

/** The figure at a beat, and after the last beat the question. What the user moves lasts until the beat changes. */
export function LessonBody({ lesson, beat, answers, onAnswer, children }: Props): ReactElement {
  const { LiveFigure, beats, question, answer, answerScene } = lesson;
  const cue = `${beat} ${answers}`;
  const [state, setState] = useState({ cue, moved: {} });
  if (state.cue !== cue) setState({ cue, moved: {} });
  const withheld = withheldAt(lesson, beat);
  return (
    <Withheld value={withheld}>
      <div className="lesson-figure" data-readout={!withheld.includes("readout")}>
        <LiveFigure
          scene={{ ...sceneAt(lesson, beat), ...(answers > 0 && answerScene), ...state.moved }}
          set={(change) => setState((now) => ({ ...now, moved: { ...now.moved, ...change } }))}
          shows={(name) => !withheld.includes(name)}
          cue={cue}
        />
      </div>
      <div className="lesson-foot">
        <div className="prediction" data-withheld={beat < beats.length - 1}>
          <div>
            <p>
              <b>Predict.</b> {question}
            </p>
            <p aria-live="polite">
              {answers > 0 && (
                <>
                  <b>Answer.</b> {answer}
                </>
              )}
            </p>
          </div>
          <button onClick={onAnswer}>Show the answer</button>
        </div>
        <div className="button-row">{children}</div>
      </div>
    </Withheld>
  );
}
