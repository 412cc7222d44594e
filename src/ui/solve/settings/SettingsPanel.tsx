import type { ReactElement } from "react";
import {
  PROBLEM_NUMBERS,
  SETTING_KEYS,
  type ProblemNumberKey,
  type SettingKey,
} from "../../../experiment/settings.ts";
import { reads } from "../../../experiment/solver-choice.ts";
import { isHeat, lambdaOf, type Problem } from "../../../problem/problem.ts";
import { methodOf } from "../../../solver/methods.ts";
import { isProblemNumber, type ControlKey } from "../../../state/experiment/experiment.ts";
import { useDraft, useExperiment } from "../../app.ts";
import { Credits } from "../../shell/Credits.tsx";
import { OlderVersion } from "./OlderVersion.tsx";
import { Picked } from "./Picked.tsx";
import { ReadingsSwitch } from "./ReadingsSwitch.tsx";
import { Setting } from "./Setting.tsx";
import { SolverPicker } from "./SolverPicker.tsx";
import { StepsSetting } from "./StepsSetting.tsx";

const FIRST: SettingKey[] = ["steps", "iterations", "batch", "learningRate", "hidden"];
const SCHEME: SettingKey[] = ["preset", "scheme", "tolerance"];
const NETWORK: SettingKey[] = ["network", "branches", "inputs", "lastLayer"];
/** A setting that no other group names lands here. The method is the picker's. */
const ADVANCED = SETTING_KEYS.filter((key) => !["method", ...FIRST, ...SCHEME, ...NETWORK].includes(key));

/** A number this many times beyond its slider's ends is in other units. */
const FAR_OFF = 100;

/** Formulas written with sums, and with no single coordinate, hold in any dimension. */
function holdsInAnyDimension({ terminal, driver, initial, potential, g }: Problem): boolean {
  const formulas = [terminal, driver, initial, potential, g].join(" ");
  return /sum|mean/i.test(terminal ?? initial ?? "") && !/x_?\{?\d/i.test(formulas);
}

/** A formula, a pair of ends, or a number in other units is changed in the editor: a slider would throw it away. */
function suitsSlider(problem: Problem, key: ProblemNumberKey): boolean {
  const value = problem[key];
  const { stops = [] } = PROBLEM_NUMBERS[key];
  if (typeof value !== "number" || problem.writtenAs?.[key] !== undefined) return false;
  return value >= Math.min(...stops) / FAR_OFF && value <= Math.max(...stops) * FAR_OFF;
}

export default function SettingsPanel(): ReactElement {
  const experiment = useExperiment((state) => state.resolved.experiment);
  const editing = useDraft(({ draft }) => Boolean(draft));
  const solver = methodOf(experiment);
  const hasPresets = reads(solver, "preset");
  const equation: ControlKey[] = [
    ...(holdsInAnyDimension(experiment.problem) ? (["dimension"] as const) : []),
    "nu",
    "T",
    "window",
  ];
  function applies(key: ControlKey): boolean {
    if (isProblemNumber(key)) return suitsSlider(experiment.problem, key);
    if (key === "order" && experiment.scheme !== "symmetric") return false;
    // A fourth-order step goes back in time in the middle, which only a wave can do.
    if (key === "order" && lambdaOf(experiment.problem) < 1) return false;
    if (key === "lastLayer" && isHeat(experiment.problem) && experiment.problem.dimension > 1) return false;
    if (key === "network" && solver.network) return false;
    // An older version lacks the later settings.
    return experiment[key] !== undefined && reads(solver, key);
  }
  const controls = (keys: ControlKey[]): ReactElement[] =>
    keys
      .filter(applies)
      .map((key) => (key === "steps" ? <StepsSetting key={key} /> : <Setting key={key} name={key} />));
  const group = (title: string, keys: ControlKey[]): ReactElement | false =>
    keys.some(applies) && (
      <>
        <h3>{title}</h3>
        {controls(keys)}
      </>
    );
  const equationGroup = !editing && group("Equation", equation);

  return (
    <section className="settings" aria-label="Settings">
      <SolverPicker />
      {controls(hasPresets ? FIRST : ["tolerance", ...FIRST, "scheme"])}
      {!hasPresets && equationGroup}
      <Picked />
      <OlderVersion />
      <details>
        <summary>More settings</summary>
        {hasPresets && equationGroup}
        {hasPresets && group("Preset and scheme", SCHEME)}
        {group("Network", NETWORK)}
        {group("Advanced", ADVANCED)}
        <ReadingsSwitch problem={experiment.problem} />
      </details>
      <Credits />
    </section>
  );
}
