import { useState, type ReactElement } from "react";
import type { Lesson } from "./lesson.ts";

/** A lesson's figure and its question. Each press of the button opens the figure afresh, at the answer. */
export function Prediction({ lesson: { LiveFigure, question, answer } }: { lesson: Lesson }): ReactElement {
  const [presses, setPresses] = useState(0);
  return (
    <>
      <LiveFigure key={presses} answered={presses > 0} />
      <div className="prediction">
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
        <button onClick={() => setPresses(presses + 1)}>Show the answer</button>
      </div>
    </>
  );
}
