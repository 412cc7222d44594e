import type { Settings } from "../../experiment/settings.ts";
import type { Points } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { openTrainer } from "../backend.ts";
import { walkBack, type Progress } from "../walk.ts";
import { planTraining } from "./plan.ts";
import { AdamStepper, type Checkpoint } from "./stepper.ts";

/** Walk back by training networks, from T or from a finished step. */
export async function* adamWalk(
  equation: Equation,
  settings: Settings,
  shown: Points,
  checkpoint?: Checkpoint,
): AsyncGenerator<Progress> {
  const plan = planTraining(equation, settings);
  const { trainer, placement, gpu } = await openTrainer(plan);
  const checkDevice = (): void => {
    if (gpu?.fault) throw new Error(gpu.fault);
  };
  try {
    yield { kind: "placed", ...placement };
    for await (const progress of walkBack(
      new AdamStepper(plan, trainer, shown, checkpoint),
      checkpoint?.j ?? settings.steps,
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
