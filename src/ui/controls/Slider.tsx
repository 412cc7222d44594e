import { useId, type ReactElement, type ReactNode } from "react";
import { toDigits } from "../../numerics/rounding.ts";

interface Props {
  label: ReactNode;
  value: number;
  range: [min: number, max: number, step?: number];
  /** The value as it is shown and spoken. */
  text?: string;
  onChange(value: number): void;
}

/** A slider for playing with a figure, where any value in range will do. */
export function Slider({
  label,
  value,
  range: [min, max, step = 1],
  text = String(toDigits(value, 3)),
  onChange,
}: Props): ReactElement {
  const id = useId();
  return (
    <div className="slider">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...{ min, max, step, value }}
        aria-valuetext={text}
        onChange={({ target }) => onChange(Number(target.value))}
      />
      <span>{text}</span>
    </div>
  );
}
