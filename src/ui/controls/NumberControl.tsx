import { useId, useState, type ReactElement, type ReactNode } from "react";
import { readField, type NumberField } from "../../experiment/fields.ts";
import { indexOfLeast } from "../../numerics/vectors.ts";
import { InputError } from "../../problem/problem.ts";

interface Props {
  /** The field's name in links and files. */
  name: string;
  field: NumberField;
  value: number;
  onChange(value: number): void;
  /** Beside the label. */
  badge?: ReactNode;
  /** What the box says while the value is chosen for the user. Then any number that is typed is a change. */
  automatic?: string;
}

/** A box for any value in range, and a slider over the useful ones. */
export function NumberControl({ name, field, value, onChange, badge, automatic }: Props): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState<{ text: string; over: number; fault?: string }>();
  // A draft lapses when the value changes from elsewhere.
  const typing = draft?.over === value ? draft : undefined;
  const { label, symbol, help, stops } = field;
  const gaps = stops?.map((stop) => Math.abs(stop - value)) ?? [];

  const commit = (): void => {
    if (!typing) return;
    try {
      const read = readField(name, field, typing.text);
      setDraft(undefined);
      if (read !== value || automatic) onChange(read);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setDraft({ ...typing, fault: error.message });
    }
  };

  return (
    <div className="control number-control">
      <div className="control-label">
        <label htmlFor={id}>
          {label} {symbol && <var>{symbol}</var>}
        </label>
        {badge}
      </div>
      <input
        id={id}
        inputMode={field.whole ? "numeric" : "decimal"}
        autoComplete="off"
        onFocus={({ target }) => automatic && target.select()}
        value={typing?.text ?? automatic ?? String(value)}
        aria-invalid={Boolean(typing?.fault)}
        aria-describedby={`${id}-help`}
        onChange={(event) => setDraft({ text: event.target.value, over: value })}
        onBlur={commit}
        onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(undefined))}
      />
      {stops && (
        <input
          type="range"
          aria-label={`${label} slider`}
          aria-describedby={`${id}-help`}
          aria-valuetext={automatic ?? String(value)}
          min={0}
          max={stops.length - 1}
          value={indexOfLeast(gaps)}
          onChange={(event) => onChange(stops[Number(event.target.value)])}
        />
      )}
      <p
        id={`${id}-help`}
        className={typing?.fault ? "fault" : "help"}
        role={typing?.fault ? "alert" : undefined}
      >
        {typing?.fault ?? help}
      </p>
    </div>
  );
}
