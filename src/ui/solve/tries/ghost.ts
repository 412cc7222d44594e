// The last try, drawn faintly behind the run on screen.
import type { Frame } from "../../../experiment/results.ts";
import type { Wave } from "../../../formula/wave.ts";
import { slicePositions } from "../../../problem/slices.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";
import type { Trace } from "../../plots/figure.ts";
import type { LineStyle } from "../../plots/line-styles.ts";
import type { Palette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import type { Scene } from "../scene.ts";
import { waveAt } from "./between.ts";

export const GHOST_NAME = "Last try";

/** The same on every plot, so that one legend entry serves them all. */
export const ghostStyle = (palette: Palette): LineStyle => ({
  colour: palette.ghost,
  dash: "longdashdot",
  width: 1.5,
});

const estimateOf = ({ estimate }: Frame, slice: number): Wave => estimate.slices[slice];

/** Its curve at time t, on the scene's slice. It has none in another dimension, or at a time that it did not reach. */
export function ghostTraces(
  ghost: RunRecord | undefined,
  { experiment, slice }: Scene,
  t: number,
  palette: Palette,
  valuesOf: (wave: Wave) => Float64Array,
  waveOf: (frame: Frame, slice: number) => Wave | undefined = estimateOf,
): Trace[] {
  if (ghost?.experiment.problem.dimension !== experiment.problem.dimension) return [];
  const { problem } = ghost.experiment;
  const own = problem.slices.indexOf(experiment.problem.slices[slice]);
  const wave = own < 0 ? undefined : waveAt(ghost.frames, t, (frame) => waveOf(frame, own));
  return wave ? [line(GHOST_NAME, slicePositions(problem), valuesOf(wave), ghostStyle(palette))] : [];
}
