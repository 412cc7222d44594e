import type { ReactElement } from "react";
import type { FullExperiment } from "../../../experiment/experiment.ts";
import type { SettingKey } from "../../../experiment/settings.ts";
import { solverName } from "../../../experiment/solver-choice.ts";
import { toDigits } from "../../../numerics/rounding.ts";
import { isForward, isHeat } from "../../../problem/problem.ts";
import { methodOf } from "../../../solver/methods.ts";
import { useExperiment } from "../../app.ts";
import { formatNumber } from "../../labels.ts";

const PHRASES: Partial<Record<SettingKey, (settings: FullExperiment) => string | false>> = {
  network: (settings) => Boolean(methodOf(settings).network) && solverName(methodOf(settings)),
  scheme: ({ scheme }) => `the ${scheme === "paper" ? "paper’s" : scheme} scheme`,
  steps: ({ steps, measureSteps }) => (measureSteps ? "M by measuring" : `M = ${steps}`),
  iterations: ({ iterations }) => `${iterations} iterations`,
  learningRate: ({ learningRate }) => `rate ${learningRate}`,
  hidden: ({ hidden }) => `h = ${hidden}`,
  margin: ({ margin }) => `margin ${margin}`,
  inputs: ({ inputs }) => inputs === "directions" && "a first layer along its directions",
  lastLayer: ({ lastLayer }) => lastLayer === "least-squares" && "a solved last layer",
};

const rounded = (value: number): string => formatNumber(toDigits(value, 2));

/** What was chosen for a problem of the user's own, and from what. */
export function Picked(): ReactElement | null {
  const { given, resolved } = useExperiment();
  const { experiment, analysis } = resolved;
  const picked = (Object.keys(PHRASES) as SettingKey[])
    .filter((key) => given[key] === undefined && methodOf(experiment).settings.some((read) => read === key))
    .flatMap((key) => PHRASES[key]?.(experiment) || []);
  if (given.example || picked.length === 0) return null;
  return (
    <p className="picked">
      <b>Picked for this problem:</b> {picked.join(", ")}.
      {!isHeat(experiment.problem) &&
        ` Its amplitude is ${rounded(analysis.amplitude)}, its wavenumber ${rounded(analysis.wavenumber)}, and the rate at which its ${isForward(experiment.problem) ? "potential" : "driver"} turns it ${rounded(analysis.driverRate)}.`}
    </p>
  );
}
