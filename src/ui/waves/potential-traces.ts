// The potential, its levels and the mean energy, drawn behind a wave on a scale of their own that shares its zero.
import { clamp } from "../../numerics/vectors.ts";
import { meanEnergy } from "../../problem/physics/observables.ts";
import { potentialAt } from "../../problem/physics/potential-profile.ts";
import { slicePositions } from "../../problem/slices.ts";
import type { Trace } from "../plots/figure.ts";
import type { LineStyle } from "../plots/line-styles.ts";
import type { Palette } from "../plots/palette.ts";
import { line } from "../plots/traces.ts";
import type { Scene, Shown } from "../solve/scene.ts";
import { levelTraces } from "./level-traces.ts";
import { scaleOf } from "./scene-scale.ts";
import { LAYER_STYLES } from "./styles.ts";

/** An opacity of 18%, as the last two digits of a colour. */
const WASH = "2e";
/** A clipped potential runs off the plot, so that it shows no false top. */
const OFF_THE_PLOT = 1.3;

/** The scale's limit is drawn at `height`. */
export function potentialTraces(scene: Scene, shown: Shown, height: number, palette: Palette): Trace[] {
  const scale = scaleOf(scene);
  if (!scale) return [];
  const { problem } = scene.experiment;
  const s = slicePositions(problem);
  const onScale = (
    name: string,
    x: number[],
    energies: number[],
    style: LineStyle,
    filled = false,
  ): Trace => {
    const y = energies.map((energy) => height * clamp(energy / scale.limit, -OFF_THE_PLOT, OFF_THE_PLOT));
    return {
      ...line(name, x, y, style),
      ...(filled && { fill: "tozeroy", fillcolor: style.colour + WASH }),
      customdata: energies,
      hovertemplate: "%{x:.4~g}, %{customdata:.4~g}",
    } as Trace;
  };
  const { re, im } = potentialAt(problem, shown.t).slices[scene.slice];
  const traces = [onScale("Potential", s, [...re], LAYER_STYLES.potential(palette), true)];
  if (scale.complex) traces.push(onScale("Im V", s, [...im], LAYER_STYLES.imaginary(palette), true));
  traces.push(...levelTraces(scene.preview.levels ?? [], s, re, height / scale.limit, palette));
  const wave = shown.estimate ?? shown.reference;
  const level = wave && meanEnergy(problem, wave, shown.t);
  if (level !== undefined)
    traces.push(onScale("Mean energy", [s[0], s[s.length - 1]], [level, level], LAYER_STYLES.level(palette)));
  return traces;
}
