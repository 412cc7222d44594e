import { useId, type ReactElement, type ReactNode } from "react";
import { toTex } from "../../formula/emit/tex.ts";
import type { FormulaKey } from "../../problem/problem.ts";
import type { Draft } from "../../state/experiment/draft.ts";
import { editDraft, useEditor } from "./actions.ts";
import { Tex } from "../controls/Tex.tsx";
import { FaultText } from "./FaultText.tsx";

interface Props {
  draft: Draft;
  name: FormulaKey;
  label: ReactNode;
  placeholder: string;
}

/** A formula as typed, with its fault underlined or else its typeset form below it. */
export function FormulaBox({ draft, name, label, placeholder }: Props): ReactElement {
  const id = useId();
  const text = draft[name];
  const formula = useEditor(({ formulas }) => formulas[name]);
  const fault = useEditor(({ faults }) => faults[name]);
  const { start, end } = fault?.span ?? { start: fault ? 0 : text.length, end: text.length };
  return (
    <div className="control formula-box">
      <label className="control-label" htmlFor={id}>
        {label}
      </label>
      <div className="formula-input">
        {/* The same text lies under the box, to give it its height and to carry the underline. */}
        <div aria-hidden="true">
          {text.slice(0, start)}
          {fault && <mark>{text.slice(start, end)}</mark>}
          {text.slice(end)}&nbsp;
        </div>
        <textarea
          id={id}
          rows={1}
          value={text}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          aria-invalid={Boolean(fault)}
          aria-describedby={`${id}-reading`}
          onChange={(event) => editDraft({ [name]: event.target.value })}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      </div>
      <div id={`${id}-reading`} className="formula-reading">
        <FaultText draft={draft} fault={fault} onOffer={(offer) => editDraft({ [name]: offer })} />
        {formula && !fault && formula.kind !== "number" && <Tex>{toTex(formula)}</Tex>}
      </div>
    </div>
  );
}
