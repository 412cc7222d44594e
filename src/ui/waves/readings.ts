import { hasBarrier } from "../../problem/physics/barrier.ts";
import { isClassical } from "../../problem/physics/classical.ts";
import { isContained } from "../../problem/physics/observables.ts";
import { useView } from "../app.ts";
import type { Scene } from "../solve/scene.ts";
import { scaleOf } from "./scene-scale.ts";

/**
 * What is read off a wave. The mass and energy matter in a potential or a box, and the marker at a barrier.
 * A link that places the marker asks for all of them.
 */
export function useReadings(scene: Scene): { hasReadouts: boolean; hasMarker: boolean } {
  const asked = useView(({ marker }) => marker !== undefined);
  const { problem } = scene.experiment;
  if (isClassical(problem) || problem.dimension > 2) return { hasReadouts: false, hasMarker: false };
  return {
    hasReadouts: asked || scaleOf(scene) !== undefined || problem.boundary === "dirichlet",
    hasMarker: (asked || hasBarrier(problem)) && isContained(problem, scene.preview.terminal),
  };
}
