import type { Placement } from "../../walk.ts";
import { stepKey, type Plan } from "./plan.ts";

/** JSON would write every number that is not finite as null. */
const spellOut = (_: string, value: unknown): unknown =>
  typeof value === "number" && !Number.isFinite(value) ? String(value) : value;

/**
 * All that the first fit reads. M enters only for heat, or through the random stream, unless the fit has its own.
 * The backend is the one that trains, whatever was asked for. It and the chunk decide how sums are rounded.
 */
export function fitKey(plan: Plan, { backend, adapter, doubleDriver }: Placement, chunk: number): string {
  const { equation, architecture, region, inputGain, sineGain } = plan;
  const { steps, seed, batch, fitIterations, fitLearningRate, lastLayer, keepsFirstRounding } = plan.settings;
  return JSON.stringify(
    [
      [equation, region, architecture.loss === "heat" && steps],
      [architecture, inputGain, sineGain],
      [seed, stepKey(plan, steps), batch, fitIterations, fitLearningRate, lastLayer],
      [backend, adapter, doubleDriver, chunk, keepsFirstRounding],
    ],
    spellOut,
  );
}
