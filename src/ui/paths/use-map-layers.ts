import { useCallback, useMemo } from "react";
import type { Frame } from "../../experiment/results.ts";
import { range } from "../../numerics/vectors.ts";
import { potentialAt } from "../../problem/physics/potential-profile.ts";
import { timeOfStep, type Problem } from "../../problem/problem.ts";
import { usePalette, type Palette } from "../plots/palette.ts";
import type { Scene } from "../solve/scene.ts";
import { coloursOf, largestIn, mapImage, quantity, type MapKind } from "./map-image.ts";

/** About one for each pixel or two of the map's width. */
const MOST_COLUMNS = 160;
/** Enough to show a potential that moves. */
const POTENTIAL_TIMES = 24;
/** A potential that varies by less than this share of itself is constant. */
const ROUNDING = 1e-9;

export interface MapLayers {
  kind: MapKind;
  /** The size of value that has the full colour. */
  top: number;
  reference?: HTMLCanvasElement;
  estimate?: HTMLCanvasElement;
  potential?: HTMLCanvasElement;
}

function potentialImage(problem: Problem, slice: number, palette: Palette): HTMLCanvasElement | undefined {
  const profiles = range(POTENTIAL_TIMES + 1).map(
    (n) => potentialAt(problem, timeOfStep(problem, n, POTENTIAL_TIMES)).slices[slice].re,
  );
  // The shade is the height above the lowest point, so that a constant potential has none.
  const floor = Math.min(...profiles.map((profile) => Math.min(...profile.filter(Number.isFinite))));
  const heights = profiles.map((profile) =>
    profile.map((value) => (Number.isFinite(value) ? value - floor : 0)),
  );
  const tallest = largestIn(heights);
  return tallest > ROUNDING * Math.abs(floor)
    ? mapImage(heights, tallest, [palette.potential, palette.potential])
    : undefined;
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** The pictures under the paths. Each is made when it is first drawn, and again only when what it shows has changed. */
export function useMapLayers(
  { experiment, preview, slice }: Scene,
  kind: MapKind,
  frames?: Frame[],
): () => MapLayers {
  const { problem, steps } = experiment;
  const palette = usePalette();

  const reference = useMemo(
    () =>
      once(() => {
        const columns = preview.reference?.curves.map(({ slices }) => quantity(kind, slices[slice]));
        return mapImage(columns ?? [], preview.height, coloursOf(kind, palette));
      }),
    [preview, slice, kind, palette],
  );

  const run = useMemo(
    () =>
      once(() => {
        const count = Math.min(steps, MOST_COLUMNS);
        const columns = range(count + 1).map((n) => {
          const step = Math.ceil((n * steps) / count);
          const frame = frames?.find(({ j }) => j <= step);
          return frame && quantity(kind, frame.estimate.slices[slice], frame.reference?.slices[slice]);
        });
        const top = kind === "error" ? largestIn(columns) : preview.height;
        return { top, estimate: mapImage(columns, top, coloursOf(kind, palette)) };
      }),
    [frames, steps, preview, slice, kind, palette],
  );

  const potential = useMemo(
    () => once(() => potentialImage(problem, slice, palette)),
    [problem, slice, palette],
  );

  return useCallback(
    () => ({ kind, ...run(), reference: reference(), potential: potential() }),
    [kind, run, reference, potential],
  );
}
