import type { ReactElement } from "react";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import type { SettingKey } from "../../../experiment/settings.ts";
import { reads } from "../../../experiment/solver-choice.ts";
import { markerIn, suits } from "../../../experiment/sweeps/physical-result.ts";
import { MARKER, RESULT, type ResultName } from "../../../experiment/sweeps/question.ts";
import { SEEDS } from "../../../experiment/sweeps/seeds.ts";
import { SWEEP_FIELDS, SWEPT_NUMBERS, varyEntries, varyText } from "../../../experiment/sweeps/vary.ts";
import { range } from "../../../numerics/vectors.ts";
import type { Parameter } from "../../../problem/problem.ts";
import { methodOf, type AnyMethod } from "../../../solver/methods.ts";
import { quantityText } from "../../../state/experiment/draft.ts";
import { isCount, sliderRange } from "../../../state/experiment/slider-range.ts";
import { additionsAfter } from "../../../experiment/versions/versions.ts";
import { currentSubject, setView, useView } from "../../app.ts";
import { NumberControl } from "../../controls/NumberControl.tsx";
import { Options } from "../../controls/Options.tsx";
import { axisTitle } from "./names.ts";

const SUGGESTED_RUNS = 5;
const POSITION = { ...MARKER, label: "Position", help: "Outside the window, the middle is used." };

/** Stops of a parameter's slider, from one end to the other. */
function acrossSlider(parameter: Parameter, counts: boolean): number[] {
  const { min, max, step } = sliderRange(parameter, counts);
  const stride = (max - min) / (SUGGESTED_RUNS - 1);
  return range(SUGGESTED_RUNS).map((n) =>
    Number((min + Math.round((n * stride) / step) * step).toPrecision(12)),
  );
}

/** Every choice, or a few of the slider's stops round the present value. */
function suggestedValues(key: string, parameters: Map<string, Parameter>): string {
  const parameter = parameters.get(key);
  const { experiment } = resolveExperiment(currentSubject());
  if (parameter !== undefined)
    return [...new Set(acrossSlider(parameter, isCount(experiment.problem, key)))]
      .map(quantityText)
      .join(",");
  const field = SWEEP_FIELDS[key];
  const later = additionsAfter(experiment.version).flatMap(({ values }) => values?.[key] ?? []);
  if (field.kind === "choice")
    return Object.keys(field.options)
      .filter((option) => !later.includes(option))
      .join(",");
  if (field === SWEPT_NUMBERS.equation) return String(field.stops);
  const value = Number({ ...experiment, ...experiment.problem }[key]);
  if (Number.isNaN(value)) return "";
  const stops = field.stops ?? [value];
  const centre = Math.max(
    0,
    stops.findIndex((stop) => stop >= value),
  );
  return stops.filter((_, n) => [-4, -2, 0, 2].includes(n - centre)).join(",");
}

/** What can be varied, sorted by whether it will make a difference to this solver. */
function fieldGroups(solver: AnyMethod): [title: string, names: string[]][] {
  const names = Object.keys(SWEEP_FIELDS);
  const settings = names.filter((name) => !(name in SWEPT_NUMBERS));
  const isRead = (name: string): boolean => reads(solver, name as SettingKey);
  return [
    ["The equation", names.filter((name) => name in SWEPT_NUMBERS)],
    ["Settings of this solver", settings.filter(isRead)],
    ["Settings of other solvers", settings.filter((name) => !isRead(name))],
  ];
}

export function SweepForm(): ReactElement {
  const { vary, seeds, result, marker } = useView();
  const { experiment } = resolveExperiment(currentSubject());
  const { problem } = experiment;
  const groups = fieldGroups(methodOf(experiment));
  const parameters = new Map(Object.entries(problem.parameters ?? {}));
  const results = Object.entries({ ...RESULT.options, none: "Error and time only" }).filter(
    ([name]) => name === "none" || name === result || suits(problem, name as ResultName),
  );
  const optionOf = (name: string): [string, string] => [name, axisTitle(name, [problem])];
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
                change(n, value ? [value, suggestedValues(value, parameters)] : undefined)
              }
            >
              <option value="">nothing</option>
              {parameters.size > 0 && (
                <optgroup label="Parameters">
                  <Options of={[...parameters.keys()].map((name) => [name, name])} />
                </optgroup>
              )}
              {groups.map(([title, names]) => (
                <optgroup key={title} label={title}>
                  <Options of={names.filter((name) => !parameters.has(name)).map(optionOf)} />
                </optgroup>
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
      <div className="control vary">
        <label className="control-label" htmlFor="sweep-result">
          Plot
        </label>
        <select
          id="sweep-result"
          value={result}
          onChange={({ target }) => setView({ result: target.value as typeof result })}
        >
          <Options of={results} />
        </select>
      </div>
      {result === "share" && (
        <NumberControl
          name="marker"
          field={POSITION}
          value={markerIn(problem, marker)}
          onChange={(marker) => setView({ marker })}
        />
      )}
      <NumberControl name="seeds" field={SEEDS} value={seeds} onChange={(seeds) => setView({ seeds })} />
    </>
  );
}
