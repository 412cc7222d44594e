import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import {
  faultOfTypedName,
  ROW_PARTS,
  withAcceptedName,
  withParameter,
  withRow,
  type Draft,
  type ParameterRow,
} from "../../state/experiment/draft.ts";
import { rowKey } from "../../state/experiment/read-draft.ts";
import { editDraft, useEditor } from "./actions.ts";
import { FaultText } from "./FaultText.tsx";
import { slipInNumber } from "./number-slips.ts";
import { TextBox } from "./TextBox.tsx";

const HEADINGS = { value: "Value", min: "Slider from", max: "to" };
const LABELS = { value: "Value", min: "Low end", max: "High end" };

function Row({ draft, row }: { draft: Draft; row: ParameterRow }): ReactElement {
  const fault = useEditor(({ faults }) => faults[rowKey(row)]);
  const nameFault = faultOfTypedName(draft, row);
  const change = (parts: Partial<ParameterRow>): void => editDraft(withRow(draft, row.name, parts));
  const slipped = fault && ROW_PARTS.find((part) => slipInNumber(row[part]));
  const valueFault = slipped ? slipInNumber(row[slipped]) : fault;
  const accept = (): void => {
    if (row.typedName !== row.name) editDraft(withAcceptedName(draft, row));
  };
  return (
    <>
      <TextBox
        aria-label={`Name of ${row.name}`}
        aria-invalid={Boolean(nameFault)}
        value={row.typedName}
        onChange={(typedName) => change({ typedName })}
        onBlur={accept}
        onKeyDown={({ key }) => key === "Enter" && accept()}
      />
      {ROW_PARTS.map((part) => (
        <TextBox
          key={part}
          aria-label={`${LABELS[part]} of ${row.name}`}
          placeholder={part === "value" ? undefined : "auto"}
          value={row[part]}
          onChange={(text) => change({ [part]: text })}
        />
      ))}
      <button
        className="icon tiny"
        aria-label={`Remove ${row.name}`}
        title="Remove"
        onClick={() => editDraft({ parameters: draft.parameters.filter((other) => other !== row) })}
      >
        <X />
      </button>
      <FaultText
        draft={draft}
        fault={nameFault ? { message: nameFault } : valueFault}
        onOffer={slipped && ((text) => change({ [slipped]: text }))}
      />
    </>
  );
}

/** The named constants: each with its value, and the ends of its slider. */
export function ParameterRows({ draft }: { draft: Draft }): ReactElement {
  const fault = useEditor(({ faults }) => faults.parameters);
  return (
    <div className="parameter-rows" role="group" aria-label="Named constants">
      {draft.parameters.length > 0 && (
        <>
          <span className="control-label">Parameter</span>
          {ROW_PARTS.map((part) => (
            <span key={part} className="help">
              {HEADINGS[part]}
            </span>
          ))}
          <span />
        </>
      )}
      {/* By place and not by name, so that a row keeps the focus when it is renamed. */}
      {draft.parameters.map((row, n) => (
        <Row key={n} draft={draft} row={row} />
      ))}
      <FaultText draft={draft} fault={fault} />
      <button className="link" onClick={() => editDraft(withParameter(draft))}>
        <Plus />
        Add a parameter
      </button>
    </div>
  );
}
