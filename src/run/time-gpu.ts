import type { Experiment } from "../experiment/experiment.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { timeAdapter } from "../solver/gated/backends/backend.ts";
import { findAdapter } from "../solver/gated/backends/gpu.ts";
import { GATED } from "../solver/gated/method.ts";
import { planTraining } from "../solver/gated/training/plan.ts";
import type { Timing } from "../solver/walk.ts";

/** The timing that a short run did not wait for. There is none if the GPU fails. */
export async function timeGpu(given: Experiment): Promise<Timing | undefined> {
  const adapter = await findAdapter();
  if (typeof adapter === "string") return undefined;
  const { experiment } = resolveExperiment(given);
  const plan = planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
  const found = await timeAdapter(plan, adapter);
  return "speedup" in found ? found : undefined;
}
