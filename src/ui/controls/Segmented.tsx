import { useId, type ReactElement } from "react";

interface Props<Value extends string> {
  label: string;
  options: Partial<Record<Value, string>>;
  value: Value;
  onChange(value: NoInfer<Value>): void;
  small?: boolean;
}

/** A few choices side by side: radio buttons underneath, so that the arrow keys work. */
export function Segmented<Value extends string>({
  label,
  options,
  value,
  onChange,
  small,
}: Props<Value>): ReactElement {
  const group = useId();
  return (
    <div className={small ? "segmented small" : "segmented"} role="radiogroup" aria-label={label}>
      {(Object.entries(options) as [Value, string][]).map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}
