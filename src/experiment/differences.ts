import { findExample } from "../problem/examples/examples.ts";
import { methodOf } from "../solver/methods.ts";
import type { FullExperiment } from "./experiment.ts";
import type { Field } from "./fields.ts";
import { PROBLEM_NUMBER_KEYS, PROBLEM_NUMBERS, SETTING_KEYS, SETTINGS, type SettingKey } from "./settings.ts";

export const titleOf = ({ example, problem }: FullExperiment): string =>
  findExample(example)?.title ?? problem.terminal.slice(0, 40);

const settingsThatMatter = (experiment: FullExperiment): SettingKey[] => methodOf(experiment).settings;

export const valueName = (field: Field, value: unknown): string =>
  field.kind === "choice" ? field.options[String(value)] : String(value);

function phrase(field: Field, value: unknown): string {
  if (field.symbol) return `${field.symbol} = ${value}`;
  if (field === SETTINGS.method) return valueName(field, value);
  return `${field.label.toLowerCase()}${field.kind === "choice" ? ":" : ""} ${valueName(field, value)}`;
}

/** For each experiment, a name made only of what sets it apart from the others. */
export function distinguish(experiments: FullExperiment[]): string[] {
  const differs = (values: unknown[]): boolean => new Set(values).size > 1;
  const settings = SETTING_KEYS.filter((key) =>
    differs(
      experiments
        .filter((experiment) => settingsThatMatter(experiment).includes(key))
        .map((experiment) => experiment[key]),
    ),
  );
  const numbers = PROBLEM_NUMBER_KEYS.filter((key) =>
    differs(experiments.map(({ problem }) => problem[key])),
  );
  const formulas = (["terminal", "driver"] as const).filter((key) =>
    differs(experiments.map(({ problem }) => problem[key])),
  );

  const versionsDiffer = differs(experiments.map(({ version }) => version));

  return experiments.map((experiment) => {
    const { example, problem } = experiment;
    const typed = formulas.map((key) => `${key === "terminal" ? "G" : "f"} = ${problem[key].slice(0, 40)}`);
    const parts = [
      ...(example && formulas.length > 0 ? [titleOf(experiment)] : typed),
      ...numbers.map((key) => phrase(PROBLEM_NUMBERS[key], problem[key])),
      ...settings
        .filter((key) => settingsThatMatter(experiment).includes(key))
        .map((key) => phrase(SETTINGS[key], experiment[key])),
      ...(versionsDiffer ? [`version ${experiment.version}`] : []),
    ];
    return parts.join(", ") || titleOf(experiment);
  });
}
