import { useState, type ReactElement, type ReactNode } from "react";
import { Withheld } from "../plots/withheld.ts";
import { sceneAt, withheldAt, type Lesson } from "./lesson.ts";

interface Props {
  lesson: Lesson;
  beat: number;
  /** Buttons, to stand beside the question. */
  children: ReactNode;
}

/** The figure at a beat, and after the last beat the question. What the user moves lasts until the beat changes. */
export function LessonBody({ lesson, beat, children }: Props): ReactElement {
  const { LiveFigure, beats, question, answer, answerScene } = lesson;
  const fresh = { beat, moved: {}, presses: 0 };
  const [state, setState] = useState(fresh);
  if (state.beat !== beat) setState(fresh);
  const { moved, presses } = state;
  const withheld = withheldAt(lesson, beat);
  return (
    <Withheld value={withheld}>
      <div className="lesson-figure" data-readout={!withheld.includes("readout")}>
        <LiveFigure
          scene={{ ...sceneAt(lesson, beat), ...moved }}
          set={(change) => setState((now) => ({ ...now, moved: { ...now.moved, ...change } }))}
          shows={(name) => !withheld.includes(name)}
          cue={`${beat} ${presses}`}
        />
      </div>
      <div className="lesson-foot">
        <div className="prediction" data-withheld={beat < beats.length - 1}>
          <div>
            <p>
              <b>Predict.</b> {question}
            </p>
            <p aria-live="polite">
              {presses > 0 && (
                <>
                  <b>Answer.</b> {answer}
                </>
              )}
            </p>
          </div>
          <button onClick={() => setState({ beat, moved: answerScene, presses: presses + 1 })}>
            Show the answer
          </button>
        </div>
        <div className="button-row">{children}</div>
      </div>
    </Withheld>
  );
}
