import type { Frame } from "../../experiment/results.ts";
import type { View } from "../../experiment/links/view.ts";
import { difference, modulus, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { timeOfStep } from "../../problem/problem.ts";
import { slicePositions } from "../../problem/slices.ts";
import { axisTitleOf, describeRun, wordsOf } from "../labels.ts";
import { hasWideTicks, hint, type Figure, type Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import type { Scene } from "./scene.ts";
import { spaceRange, wallShapes } from "./walls.ts";

const MOST_COLUMNS = 128;
/** How strongly the reference shows: faint behind a run, and nearly full as a slider's preview. */
const GHOST_OPACITY = { behind: 0.2, sketched: 0.8 };

const quantityName = (kind: View["map"], wave: string): string =>
  ({ re: `Re ${wave}`, im: `Im ${wave}`, modulus: `|${wave}|`, error: `|estimate − ${wave}|` })[kind];

function quantity(kind: View["map"], wave: Wave, reference?: Wave): Float64Array | undefined {
  if (kind === "error") return reference && modulus(difference(wave, reference));
  return kind === "modulus" ? modulus(wave) : wave[kind];
}

/** The finished steps over (t, x), on a faint copy of the reference. */
export function mapFigure(
  kind: View["map"],
  { experiment, preview, slice, sketched }: Scene,
  frames: Frame[],
  palette: Palette,
): Figure {
  const { problem, steps } = experiment;
  const { wave, walk } = wordsOf(problem);
  const s = slicePositions(problem);
  const signed = kind === "re" || kind === "im";
  const colours = signed
    ? [palette.low, palette.card, palette.high]
    : [palette.card, kind === "error" ? palette.error : palette.high];
  const heatmap = (
    name: string,
    columns: (Float64Array | undefined)[],
    times: number[],
    opacity: number,
  ): Trace => ({
    type: "heatmap",
    name,
    x: times,
    y: s,
    z: columns.map((column) => (column ? [...column] : s.map(() => null))),
    transpose: true,
    opacity,
    colorscale: colours.map((colour, n): [number, string] => [n / (colours.length - 1), colour]),
    ...(kind === "error" ? { zauto: true } : { zmin: signed ? -preview.height : 0, zmax: preview.height }),
    showscale: opacity === 1 || frames.length === 0,
    colorbar: { thickness: 6, outlinewidth: 0, xpad: 4, ypad: 0, nticks: 4, tickformat: ".2~g" },
    hoverongaps: false,
    ...(opacity === 1
      ? { hovertemplate: "t %{x:.3~g}, x %{y:.3~g}: %{z:.3~g}<extra>click for paths</extra>" }
      : { hoverinfo: "skip", zsmooth: "fast" }),
  });

  const data: Trace[] = [];
  const ghost = preview.reference?.curves;
  if (ghost && kind !== "error" && frames.at(-1)?.j !== 0) {
    const times = ghost.map((_, n) => timeOfStep(problem, n, ghost.length - 1));
    data.push(
      heatmap(
        "Reference",
        ghost.map(({ slices }) => quantity(kind, slices[slice])),
        times,
        sketched ? GHOST_OPACITY.sketched : GHOST_OPACITY.behind,
      ),
    );
  }
  const count = Math.min(steps, MOST_COLUMNS);
  const drawn = range(count + 1).map((n) => Math.round((n * steps) / count));
  const columns = drawn.map((j) => {
    const frame = frames.find((candidate) => candidate.j <= j);
    return frame && quantity(kind, frame.estimate.slices[slice], frame.reference?.slices[slice]);
  });
  if (columns.some(Boolean))
    data.push(
      heatmap(
        "Estimate",
        columns,
        drawn.map((j) => timeOfStep(problem, j, steps)),
        1,
      ),
    );
  return {
    data,
    x: { range: [0, problem.T], title: "t", showgrid: false, zeroline: false },
    y: { range: spaceRange(problem), showgrid: false, zeroline: false },
    caption: `${quantityName(kind, wave)} over t and ${axisTitleOf(problem, slice)}. ${frames.length > 0 ? describeRun(experiment) : "Reference"}`,
    layout: {
      shapes: wallShapes(problem, "y", palette),
      margin: { l: hasWideTicks({ range: spaceRange(problem) }) ? 58 : 33, r: 52, t: 10, b: 36 },
      ...(data.length === 0 && hint(`Fills in ${walk}`, palette)),
    },
  };
}
