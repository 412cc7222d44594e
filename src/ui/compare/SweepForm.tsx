import type { ReactElement } from "react";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { SEEDS } from "../../experiment/sweeps/sweep.ts";
import { SWEEP_FIELDS, varyEntries, varyText } from "../../experiment/sweeps/vary.ts";
import { currentSubject, setView, useView } from "../app.ts";
import { NumberControl } from "../controls/NumberControl.tsx";

/** Every choice, or a few of the slider's stops round the present value. */
function suggestedValues(key: string): string {
  const field = SWEEP_FIELDS[key];
  if (field.kind === "choice") return Object.keys(field.options).join(",");
  const { experiment } = resolveExperiment(currentSubject());
  const value = Number({ ...experiment, ...experiment.problem }[key]);
  const stops = field.stops ?? [value];
  const centre = Math.max(
    0,
    stops.findIndex((stop) => stop >= value),
  );
  return stops.filter((_, n) => [-4, -2, 0, 2].includes(n - centre)).join(",");
}

export function SweepForm(): ReactElement {
  const { vary, seeds } = useView();
  const entries = varyEntries(vary);
  const change = (n: number, entry?: [string, string]): void =>
    setView({ vary: varyText(entry ? entries.toSpliced(n, 1, entry) : entries.toSpliced(n, 1)) });
  return (
    <>
      {["Vary", "And"].slice(0, entries.length + 1).map((label, n) => {
        const [key, values] = entries[n] ?? [];
        return (
          <div key={label} className="control vary">
            <label className="control-label" htmlFor={`vary-${n}`}>
              {label}
            </label>
            <select
              id={`vary-${n}`}
              value={key ?? ""}
              onChange={({ target: { value } }) =>
                change(n, value ? [value, suggestedValues(value)] : undefined)
              }
            >
              <option value="">nothing</option>
              {Object.entries(SWEEP_FIELDS).map(([name, { label, symbol }]) => (
                <option key={name} value={name}>
                  {label} {symbol}
                </option>
              ))}
            </select>
            {key && (
              <input
                aria-label={`Values of ${key}`}
                value={values}
                onChange={({ target }) => change(n, [key, target.value.replaceAll("/", "")])}
              />
            )}
            {key && n === 0 && <p className="help">A list, or a range such as 10..50 by 10.</p>}
          </div>
        );
      })}
      <NumberControl name="seeds" field={SEEDS} value={seeds} onChange={(seeds) => setView({ seeds })} />
    </>
  );
}
