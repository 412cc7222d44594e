import type { FullExperiment } from "../experiment/experiment.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { GATED } from "../solver/gated/method.ts";
import { fitKey } from "../solver/gated/training/fit-key.ts";
import { planTraining } from "../solver/gated/training/plan.ts";
import { methodOf } from "../solver/methods.ts";

/** Which first fit a run will make, as far as is known before it starts. The run checks the full key of a fit that it is handed. */
export function fitFamily(experiment: FullExperiment): string | undefined {
  if (methodOf(experiment) !== GATED || experiment.fitIterations === 0) return undefined;
  const plan = planTraining(toEquation(experiment.problem), solverSettings(experiment));
  return experiment.backend + fitKey(plan, { backend: "wasm" }, 0);
}
