import { domainOf } from "../problem/domain.ts";
import { FORWARD_KEYS, lambdaOf, namedValues, PAPER_KEYS } from "../problem/problem.ts";
import { methodOf } from "../solver/methods.ts";
import type { FullExperiment } from "./experiment.ts";
import type { Field } from "./fields.ts";
import {
  PROBLEM_NUMBER_KEYS,
  PROBLEM_NUMBERS,
  SETTING_KEYS,
  SETTINGS,
  type ProblemNumberKey,
  type SettingKey,
} from "./settings.ts";
import { solverName } from "./solver-choice.ts";
import { equationPhrase, titleOf } from "./title.ts";

/** A network that names the solver is said once, with the method. */
function settingsThatMatter(experiment: FullExperiment): SettingKey[] {
  const { settings, network } = methodOf(experiment);
  return settings.filter((key) => key !== "network" || !network);
}

function settingOf(experiment: FullExperiment, key: SettingKey): unknown {
  if (key === "method") return solverName(methodOf(experiment));
  // An M that is still to be measured is only a guess.
  return key === "steps" && experiment.measureSteps ? "auto" : experiment[key];
}

export const valueName = (field: Field, value: unknown): string =>
  field.kind === "choice" ? field.options[String(value)] : String(value);

const SYMBOLS = { terminal: "G", driver: "f", initial: "ψ₀", potential: "V", g: "g", before: "before" };

export function phrase(field: Field, value: unknown): string {
  if (field === SETTINGS.method) return String(value);
  if (field.symbol) return `${field.symbol} = ${value}`;
  return `${field.label.toLowerCase()}${field.kind === "choice" ? ":" : ""} ${Array.isArray(value) ? value.join(" to ") : valueName(field, value)}`;
}

/** For each experiment, a name made only of what sets it apart from the others. Of the settings, only `keys` count. */
export function distinguish(experiments: FullExperiment[], keys: SettingKey[] = SETTING_KEYS): string[] {
  const differs = (values: unknown[]): boolean => new Set(values).size > 1;
  const settings = keys.filter((key) =>
    differs(
      experiments
        .filter((experiment) => settingsThatMatter(experiment).includes(key))
        .map((experiment) => settingOf(experiment, key)),
    ),
  );
  const values = experiments.map(({ problem }) => namedValues({ ...problem, initial: undefined }));
  const parameters = [...new Set(values.flatMap((named) => [...named.keys()]))].filter((name) =>
    differs(values.flatMap((named) => named.get(name) ?? [])),
  );
  // A parameter that sets λ or a number has said it already.
  const setByParameter = (key: "equation" | ProblemNumberKey): boolean =>
    parameters.length > 0 &&
    experiments.every(({ problem }) => problem.writtenAs?.[key]) &&
    !differs(experiments.map(({ problem }) => String(problem.writtenAs?.[key])));
  const numbers = PROBLEM_NUMBER_KEYS.filter(
    (key) => !setByParameter(key) && differs(experiments.map(({ problem }) => String(problem[key]))),
  );
  const equationsDiffer =
    !setByParameter("equation") && differs(experiments.map(({ problem }) => lambdaOf(problem)));
  const boundariesDiffer = differs(experiments.map(({ problem }) => domainOf(problem).boundary));
  const formulas = [...PAPER_KEYS, ...FORWARD_KEYS, "before" as const].filter((key) =>
    differs(experiments.map(({ problem }) => problem[key])),
  );

  const versionsDiffer = differs(experiments.map(({ version }) => version));

  return experiments.map((experiment, n) => {
    const { example, problem } = experiment;
    const typed = formulas.flatMap((key) =>
      problem[key] ? `${SYMBOLS[key]} = ${problem[key].slice(0, 40)}` : [],
    );
    const parts = [
      ...(example && formulas.length > 0 ? [titleOf(experiment)] : typed),
      ...(equationsDiffer ? [equationPhrase(problem)] : []),
      ...numbers.filter((key) => key in problem).map((key) => phrase(PROBLEM_NUMBERS[key], problem[key])),
      ...parameters.filter((name) => values[n].has(name)).map((name) => `${name} = ${values[n].get(name)}`),
      ...(boundariesDiffer ? [domainOf(problem).boundary] : []),
      ...settings
        .filter((key) => settingsThatMatter(experiment).includes(key) && experiment[key] !== undefined)
        .map((key) => phrase(SETTINGS[key], settingOf(experiment, key))),
      ...(versionsDiffer ? [`version ${experiment.version}`] : []),
    ];
    return parts.join(", ") || titleOf(experiment);
  });
}
