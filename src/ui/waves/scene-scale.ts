import { energyScale, type EnergyScale } from "../../problem/physics/energy-scale.ts";
import type { Preview } from "../../state/experiment/preview.ts";
import type { Scene } from "../solve/scene.ts";

const known = new WeakMap<Preview, EnergyScale | undefined>();

/** Worked out once for the plots, their legend and their exports. */
export function scaleOf({ experiment, preview }: Scene): EnergyScale | undefined {
  if (!known.has(preview)) known.set(preview, energyScale(experiment.problem, preview.terminal));
  return known.get(preview);
}
