import type { ReactElement } from "react";

/** The options of a select, in order. */
export function Options({ of }: { of: [value: string, text: string][] }): ReactElement[] {
  return of.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}
