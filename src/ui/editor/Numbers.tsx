import { useId, type ReactElement } from "react";
import { BOUNDARY } from "../../experiment/problems/read-problem.ts";
import { PROBLEM_NUMBERS } from "../../experiment/settings.ts";
import type { Boundary } from "../../problem/problem.ts";
import { numberKeysOf, type Draft } from "../../state/experiment/draft.ts";
import { editDraft, useEditor } from "../app.ts";
import { FaultText } from "./FaultText.tsx";
import { TextBox } from "./TextBox.tsx";

/** The problem's numbers, each of which may be a formula, and its boundary. */
export function Numbers({ draft }: { draft: Draft }): ReactElement {
  const id = useId();
  const faults = useEditor((state) => state.faults);
  const keys = numberKeysOf(draft);
  return (
    <>
      <div className="editor-numbers">
        {keys.map((key) => {
          const { label, symbol } = PROBLEM_NUMBERS[key];
          return (
            <div key={key} className="control">
              <label className="control-label" htmlFor={id + key}>
                {label} {symbol ? <var>{symbol}</var> : <span className="help">5 or [0, L]</span>}
              </label>
              <TextBox
                id={id + key}
                value={draft[key]}
                aria-invalid={Boolean(faults[key])}
                onChange={(text) => editDraft({ [key]: text })}
              />
            </div>
          );
        })}
        <div className="control boundary">
          <label className="control-label" htmlFor={id}>
            {BOUNDARY.label}
          </label>
          <select
            id={id}
            value={draft.boundary}
            onChange={({ target }) => editDraft({ boundary: target.value as Boundary })}
          >
            {Object.entries(BOUNDARY.options).map(([boundary, text]) => (
              <option key={boundary} value={boundary}>
                {text}
              </option>
            ))}
          </select>
        </div>
      </div>
      {[...keys, "boundary" as const].map((key) => {
        const { label } = key === "boundary" ? BOUNDARY : PROBLEM_NUMBERS[key];
        const fault = faults[key];
        // The boxes share their rows, so a fault must say whose it is.
        const message = fault?.message.includes(key) ? fault.message : `${label}: ${fault?.message}`;
        return <FaultText key={key} draft={draft} fault={fault && { ...fault, message }} />;
      })}
    </>
  );
}
