import type { ReactElement } from "react";
import type { Recording } from "../../course/recorded-step.ts";

export function Training({ recording }: { recording?: Recording }): ReactElement {
  return (
    <label className="slider">
      Training in your browser
      <progress value={recording?.fraction ?? 0} />
      <span>{Math.round(100 * (recording?.fraction ?? 0))}%</span>
    </label>
  );
}
