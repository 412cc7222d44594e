import { useId, type ReactElement } from "react";
import type { Draft, EquationKind } from "../../state/experiment/draft.ts";
import { editDraft, useEditor } from "./actions.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { FaultText } from "./FaultText.tsx";
import { TextBox } from "./TextBox.tsx";

const EQUATIONS: Record<EquationKind, string> = {
  schrodinger: "Schrödinger",
  between: "Between",
  heat: "Heat",
};

/** Schrödinger, heat, or λ between them. */
export function EquationChoice({ draft }: { draft: Draft }): ReactElement {
  const id = useId();
  const fault = useEditor(({ faults }) => faults.equation);
  return (
    <>
      <Segmented
        label="Equation"
        options={EQUATIONS}
        value={draft.equation}
        onChange={(equation) => editDraft({ equation })}
      />
      {draft.equation === "between" && (
        <div className="control formula-box">
          <label className="control-label" htmlFor={id}>
            <var>λ</var> <span className="help">from 0 for heat to 1 for Schrödinger</span>
          </label>
          <TextBox
            id={id}
            value={draft.lambda}
            aria-invalid={Boolean(fault)}
            onChange={(lambda) => editDraft({ lambda })}
          />
          <FaultText draft={draft} fault={fault} />
        </div>
      )}
    </>
  );
}
