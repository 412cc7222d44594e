import { useId, type ReactElement } from "react";
import type { ChoiceField } from "../../experiment/fields.ts";
import { Options } from "./Options.tsx";
import { Segmented } from "./Segmented.tsx";

const MOST_SIDE_BY_SIDE = 3;

interface Props {
  field: ChoiceField;
  value: string;
  onChange(value: string): void;
}

export function ChoiceControl({ field: { label, options, help }, value, onChange }: Props): ReactElement {
  const id = useId();
  const choices = Object.entries(options);
  return (
    <div className="control choice-control">
      {choices.length <= MOST_SIDE_BY_SIDE ? (
        <>
          <span className="control-label">{label}</span>
          <Segmented label={label} options={options} value={value} onChange={onChange} />
        </>
      ) : (
        <>
          <label className="control-label" htmlFor={id}>
            {label}
          </label>
          <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
            <Options of={choices} />
          </select>
        </>
      )}
      <p className="help">{help}</p>
    </div>
  );
}
