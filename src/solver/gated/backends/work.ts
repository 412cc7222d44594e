// How much work a GPU is given at once.
import type { Plan } from "../training/plan.ts";
import { driverProgram, terminalProgram } from "./programs.ts";
import { stencilOf } from "../training/sample.ts";

/** Multiplications in one submission: tens of milliseconds, so that Pause acts soon and no watchdog fires. */
export const WORK_AT_ONCE = { hardware: 4e9, software: 5e7 };

/** Multiplications for one point: each row forward, each live row back twice, and the formulas. */
export function workPerPoint(plan: Plan, weightCount = plan.architecture.weightCount): number {
  const { copies, live, targetFrom } = stencilOf(plan.architecture.loss, plan.equation.dimension);
  const targets = copies - targetFrom;
  return (
    (3 * live + targets) * weightCount +
    targets * terminalProgram(plan).instructions.length +
    (live + targets) * driverProgram(plan).instructions.length
  );
}

/** Counts points as they are queued, and waits for the GPU whenever they add up to `mostPoints`. */
export function pacer(mostPoints: number, drain: () => Promise<unknown>): (points: number) => Promise<void> {
  let queued = 0;
  return async (points) => {
    queued += points;
    if (queued < mostPoints) return;
    queued = 0;
    await drain();
  };
}
