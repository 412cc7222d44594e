import type { ReactElement } from "react";

export function Training({ fraction = 0 }: { fraction?: number }): ReactElement {
  return (
    <label className="slider">
      Training in your browser
      <progress value={fraction} />
      <span>{Math.round(100 * fraction)}%</span>
    </label>
  );
}
