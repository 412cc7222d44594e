import { slicePositions } from "../../../problem/slices.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";
import { axisTitleOf, describeRun } from "../../labels.ts";
import type { Overlays } from "../../network/overlays.ts";
import { type Figure, type Trace } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import { overlayTraces } from "../../waves/overlay-traces.ts";
import { potentialTraces } from "../../waves/potential-traces.ts";
import { nameOfRole, styleOfRole } from "../../waves/roles.ts";
import type { Scene, Shown } from "../scene.ts";
import { ghostTraces } from "../tries/ghost.ts";
import { spaceRange, wallShapes } from "./walls.ts";

/** An axis reaches this much further than what it must show. */
const HEADROOM = 1.15;

/** Curves along the scene's slice, between its walls, on axes that hold still. */
export function sliceFigure(scene: Scene, data: Trace[], ends: [number, number], palette: Palette): Figure {
  const { problem } = scene.experiment;
  return {
    data,
    x: { range: spaceRange(problem), title: axisTitleOf(problem, scene.slice) },
    y: { range: ends.map((end) => HEADROOM * end) },
    layout: { shapes: wallShapes(problem, "x", palette) },
  };
}

export function waveFigure(
  part: "re" | "im",
  scene: Scene,
  shown: Shown,
  palette: Palette,
  overlays: Overlays = {},
  ghost?: RunRecord,
): Figure {
  const { estimate, reference } = shown;
  const { experiment, preview, slice } = scene;
  const { problem } = experiment;
  const s = slicePositions(problem);
  const curves = { terminal: preview.terminal, estimate, reference };
  const waves = (["terminal", "estimate", "reference"] as const).flatMap((role) => {
    const values = curves[role]?.slices[slice][part];
    return values ? [line(nameOfRole(role, scene), s, values, styleOfRole(role, scene, palette))] : [];
  });
  const { height } = preview;
  const data = [
    ...potentialTraces(scene, shown, height, palette),
    ...ghostTraces(ghost, scene, shown.t, palette, (wave) => wave[part]),
    ...waves,
    ...overlayTraces(part, scene, overlays, palette),
  ];
  return {
    ...sliceFigure(scene, data, [-height, height], palette),
    caption: estimate && describeRun(experiment),
  };
}
