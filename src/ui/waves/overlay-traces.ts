import { slicePositions } from "../../problem/slices.ts";
import type { Overlays } from "../network/overlays.ts";
import type { Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import { dots, line } from "../plots/traces.ts";
import type { Scene } from "../solve/scene.ts";
import { LAYER_STYLES } from "./styles.ts";

/** The lit unit's share of the wave, and this step's training points at their targets. */
export function overlayTraces(
  part: "re" | "im",
  scene: Scene,
  { share, trainingTargets }: Overlays,
  palette: Palette,
): Trace[] {
  const s = slicePositions(scene.experiment.problem);
  const marker = { color: palette.ink, size: 5, opacity: 0.75 };
  return [
    ...(share ? [line(share.name, s, share.values[part], LAYER_STYLES.share(palette))] : []),
    ...(trainingTargets
      ? [dots(trainingTargets.name, trainingTargets.s, trainingTargets.targets[part], marker)]
      : []),
  ];
}
