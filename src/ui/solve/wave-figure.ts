import { slicePositions } from "../../problem/slices.ts";
import { axisTitleOf, describeRun, REFERENCE_NAMES, wordsOf } from "../labels.ts";
import type { Figure } from "../plots/figure.ts";
import { WAVE_STYLES } from "../plots/line-styles.ts";
import type { Palette } from "../plots/palette.ts";
import { line } from "../plots/traces.ts";
import type { Scene, Shown } from "./scene.ts";
import { spaceRange, wallShapes } from "./walls.ts";

export function waveFigure(
  part: "re" | "im",
  scene: Scene,
  { estimate, reference }: Shown,
  palette: Palette,
): Figure {
  const { experiment, preview, slice } = scene;
  const { problem } = experiment;
  const s = slicePositions(problem);
  const curves = { terminal: preview.terminal, estimate, reference };
  const names = {
    terminal: wordsOf(problem).given,
    estimate: "Estimate",
    reference: REFERENCE_NAMES[preview.reference?.kind ?? "numerical"],
  };
  return {
    data: (["terminal", "estimate", "reference"] as const).flatMap((role) => {
      const values = curves[role]?.slices[slice][part];
      const style = WAVE_STYLES[role === "reference" && scene.sketched ? "preview" : role];
      return values ? [line(names[role], s, values, style(palette))] : [];
    }),
    x: {
      range: spaceRange(problem),
      title: axisTitleOf(problem, slice),
    },
    y: { range: [-1.15 * preview.height, 1.15 * preview.height], exponentformat: "e" },
    layout: { shapes: wallShapes(problem, "x", palette) },
    caption: estimate && describeRun(experiment),
  };
}
