import type { Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { slicePositions } from "../../problem/slices.ts";
import type { RunRecord } from "../../state/run/run-record.ts";
import { describeRun } from "../labels.ts";
import type { Figure, Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import { line } from "../plots/traces.ts";
import type { Scene, Shown } from "../solve/scene.ts";
import { sliceFigure } from "../solve/stage/wave-figure.ts";
import { ghostTraces } from "../solve/tries/ghost.ts";
import { potentialTraces } from "./potential-traces.ts";
import { nameOfRole, styleOfRole, type Role } from "./roles.ts";
import { scaleOf } from "./scene-scale.ts";
import { phaseColour } from "./styles.ts";

/** About one to a pixel. */
const MOST_COLOUR_STOPS = 500;
/** In per cent. It is pale enough for the curves to show against. */
const LIGHTNESS = 66;

function phaseFill({ re, im }: Wave, s: number[]): object {
  const last = s.length - 1;
  const intervals = Math.min(last, MOST_COLOUR_STOPS);
  const colorscale = range(intervals + 1).map((n) => {
    const p = Math.round((n * last) / intervals);
    return [p / last, phaseColour(re[p], im[p], LIGHTNESS)];
  });
  return { fill: "tozeroy", fillgradient: { type: "horizontal", start: s[0], stop: s[last], colorscale } };
}

const densityOf = ({ re, im }: Wave): Float64Array => re.map((value, p) => value ** 2 + im[p] ** 2);

/** One wave's |ψ|², filled with the colours of its phase. The estimate has the reference drawn over it. */
export function densityFigure(
  filled: Role,
  scene: Scene,
  shown: Shown,
  palette: Palette,
  ghost?: RunRecord,
): Figure {
  const { experiment, preview, slice } = scene;
  const s = slicePositions(experiment.problem);
  const curves = { ...shown, terminal: preview.terminal };
  const roles = new Set<Role>(["terminal", filled, filled === "estimate" ? "reference" : filled]);
  const waves = [...roles].flatMap((role) => {
    const wave = curves[role]?.slices[slice];
    if (!wave) return [];
    const style = styleOfRole(role, scene, palette);
    return [
      {
        ...line(nameOfRole(role, scene), s, densityOf(wave), style),
        ...(role === filled && phaseFill(wave, s)),
      } as Trace,
    ];
  });
  const height = preview.height ** 2;
  const scale = scaleOf(scene);
  const floor = scale ? (height * scale.floor) / scale.limit : 0;
  // The level is that of the wave which is filled.
  const own =
    filled === "terminal"
      ? { t: shown.t, reference: preview.terminal }
      : { t: shown.t, [filled]: shown[filled] };
  return {
    ...sliceFigure(
      scene,
      [
        ...potentialTraces(scene, own, height, palette),
        ...waves,
        ...ghostTraces(ghost, scene, shown.t, palette, densityOf),
      ],
      [floor, height],
      palette,
    ),
    caption: filled === "estimate" ? describeRun(experiment) : undefined,
  };
}
