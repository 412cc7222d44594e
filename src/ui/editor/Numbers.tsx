import { Fragment, useId, type ReactElement } from "react";
import { BOUNDARY } from "../../experiment/problems/read-problem.ts";
import { PROBLEM_NUMBERS } from "../../experiment/settings.ts";
import type { Boundary, NumberKey } from "../../problem/problem.ts";
import { numberKeysOf, type Draft } from "../../state/experiment/draft.ts";
import { editDraft, useEditor } from "./actions.ts";
import { Options } from "../controls/Options.tsx";
import { FaultText } from "./FaultText.tsx";
import { slipInNumber, slipInWindow } from "./number-slips.ts";
import { TextBox } from "./TextBox.tsx";
import { wordingOf } from "./wording.ts";

const labelOf = (key: NumberKey, heat: boolean): string =>
  wordingOf(heat).numbers?.[key] ?? PROBLEM_NUMBERS[key].label;

function NumberFault({ draft, name }: { draft: Draft; name: NumberKey | "boundary" }): ReactElement | null {
  const refusal = useEditor(({ faults }) => faults[name]);
  const heat = useEditor((state) => state.heat);
  if (!refusal) return null;
  const label = name === "boundary" ? BOUNDARY.label : labelOf(name, heat);
  const slip = (name === "window" ? slipInWindow : slipInNumber)(draft[name]);
  const fault = slip ?? refusal;
  // The boxes share their rows, so a fault must say whose it is.
  const message = fault.message.split(/\W/).includes(name) ? fault.message : `${label}: ${fault.message}`;
  const mend = (text: string): void => editDraft({ [name]: text });
  return <FaultText draft={draft} fault={{ ...fault, message }} onOffer={slip && mend} />;
}

/** The problem's numbers, each of which may be a formula, and its boundary. */
export function Numbers({ draft }: { draft: Draft }): ReactElement {
  const id = useId();
  const { faults, heat } = useEditor();
  return (
    <div className="editor-numbers">
      {numberKeysOf(draft).map((key) => {
        const { symbol } = PROBLEM_NUMBERS[key];
        return (
          <Fragment key={key}>
            <div className="control">
              <label className="control-label" htmlFor={id + key}>
                {labelOf(key, heat)}{" "}
                {symbol ? <var>{symbol}</var> : <span className="help">5 or [0, L]</span>}
              </label>
              <TextBox
                id={id + key}
                value={draft[key]}
                aria-invalid={Boolean(faults[key])}
                onChange={(text) => editDraft({ [key]: text })}
              />
            </div>
            <NumberFault draft={draft} name={key} />
          </Fragment>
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
          <Options of={Object.entries(BOUNDARY.options)} />
        </select>
      </div>
      <NumberFault draft={draft} name="boundary" />
    </div>
  );
}
