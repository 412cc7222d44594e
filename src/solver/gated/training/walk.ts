import type { Points } from "../../../formula/wave.ts";
import type { Equation } from "../../../problem/equation.ts";
import { openTrainer, openWasm, type Opened } from "../backends/backend.ts";
import { DivergenceError, walkBack, type Progress, type WalkOptions } from "../../walk.ts";
import type { GatedSettings } from "../settings.ts";
import { fitKey } from "./fit-key.ts";
import { planTraining, type Plan } from "./plan.ts";
import { AdamStepper } from "./stepper.ts";

/**
 * Walk back by training networks, from T or from a finished step.
 * If a GPU diverges, its arithmetic may be the cause, so wasm takes over from the last finished step.
 */
export async function* adamWalk(
  equation: Equation,
  settings: GatedSettings,
  shown: Points,
  { checkpoint, advice, fits }: WalkOptions = {},
): AsyncGenerator<Progress> {
  const plan = planTraining(equation, settings);
  const opened = await openTrainer(plan, advice);
  let finished = checkpoint;
  let lastIteration = 0;
  try {
    for await (const progress of walkOn(opened, plan, shown, { checkpoint, fits })) {
      if (progress.kind === "step" && progress.weights)
        finished = { j: progress.j, weights: progress.weights };
      if (progress.kind === "working") lastIteration = progress.losses.at(-1)?.iteration ?? lastIteration;
      yield progress;
    }
    return;
  } catch (error) {
    if (!opened.gpu || !(error instanceof DivergenceError)) throw error;
  }

  const kept = finished ? ` after ${settings.steps - finished.j} of ${settings.steps} steps` : "";
  const onWasm = await openWasm(plan, { reason: "diverged", note: `training diverged on the GPU${kept}` });
  for await (const progress of walkOn(onWasm, plan, shown, { checkpoint: finished, fits })) {
    // The losses of the step that is taken again are reported once.
    yield progress.kind === "working"
      ? { ...progress, losses: progress.losses.filter(({ iteration }) => iteration > lastIteration) }
      : progress;
  }
}

async function* walkOn(
  { trainer, placement, gpu }: Opened,
  plan: Plan,
  shown: Points,
  { checkpoint, fits }: WalkOptions,
): AsyncGenerator<Progress> {
  const checkDevice = (): void => {
    if (gpu?.fault) throw new Error(gpu.fault);
  };
  try {
    yield { kind: "placed", ...placement };
    const slot = plan.settings.fitIterations > 0 ? fits?.(fitKey(plan, placement, trainer.chunk)) : undefined;
    for await (const progress of walkBack(
      new AdamStepper(plan, trainer, shown, checkpoint, slot),
      checkpoint?.j ?? plan.settings.steps,
    )) {
      checkDevice();
      yield progress;
    }
  } catch (error) {
    // A read from a lost device fails just before the loss is announced.
    await new Promise((resolve) => setTimeout(resolve, gpu ? 50 : 0));
    checkDevice();
    throw error;
  } finally {
    trainer.dispose();
  }
}
