import { showsReal } from "../../problem/physics/classical.ts";
import { energyScale, type EnergyScale } from "../../problem/physics/energy-scale.ts";
import type { Preview } from "../../state/experiment/preview.ts";
import type { Scene } from "../solve/scene.ts";
import { axesOf } from "./real/axes.ts";

const known = new WeakMap<Preview, EnergyScale | undefined>();

/** Worked out once for the plots, their legend and their exports. */
export function scaleOf(scene: Scene): EnergyScale | undefined {
  const { experiment, preview } = scene;
  // The potential stands on the plot's zero, which a real problem's axis may not reach.
  if (showsReal(experiment.problem)) {
    const [low, high] = axesOf(scene).u;
    if (low > 0 || high <= 0) return undefined;
  }
  if (!known.has(preview)) known.set(preview, energyScale(experiment.problem, preview.terminal));
  return known.get(preview);
}
