import type { FullExperiment } from "../experiment/experiment.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { field } from "../formula/emit/field.ts";
import { emptyWave, pointCount, type Wave } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { readsZ, toEquation } from "../problem/equation.ts";
import { methodOf } from "../solver/methods.ts";
import { byDifferences, type Along, type Stations } from "../solver/slopes.ts";
import type { Weights } from "../solver/walk.ts";
import { decompose, stationsAt, termsAsPosed, type Decomposition } from "./bsde.ts";
import { pathTimes } from "./path-times.ts";
import { drawPaths } from "./paths.ts";
import { slopesAlong } from "./trace-slopes.ts";

export interface TraceRequest {
  experiment: FullExperiment;
  /** By j, for a run of networks. */
  weights: (Weights | undefined)[];
  j: number;
  /** From the middle of the window. */
  x: number[];
}

const USUAL_COUNT = 60;

/** The steps from j to M that can be read. A long run of networks keeps only some of them. */
export const readableSteps = ({ experiment: { steps }, weights, j: first }: TraceRequest): number[] =>
  range(steps + 1).filter(
    (j) => j === first || j === steps || (j > first && (weights[j] || !weights[first])),
  );

function concatenate(parts: ArrayLike<number>[]): Float64Array {
  const whole = new Float64Array(parts.length * parts[0].length);
  parts.forEach((part, n) => whole.set(part, n * part.length));
  return whole;
}

const together = (all: Stations[]): Stations => ({
  points: { dimension: all[0].points.dimension, x: concatenate(all.map(({ points }) => points.x)) },
  directions: all[0].directions.map((_, n) => concatenate(all.map(({ directions }) => directions[n]))),
});

function addShare(sum: Wave, values: Wave, from: number, share: number): void {
  for (let p = 0; p < sum.re.length; p++) {
    sum.re[p] += share * values.re[from + p];
    sum.im[p] += share * values.im[from + p];
  }
}

/**
 * The BSDE along paths from (t_j, x), with a run's own U and Z, which are linear in t between its steps.
 * Yields nothing until it is done.
 */
export async function* traceRun(
  request: TraceRequest,
  count = USUAL_COUNT,
): AsyncGenerator<Decomposition | void> {
  const { experiment, weights, x } = request;
  const { problem, seed } = experiment;
  const equation = toEquation(problem);
  const { knots, substeps, times } = pathTimes(experiment, readableSteps(request));
  const paths = drawPaths(x, times, equation.nu, count, seed, equation.domain);
  const stations = times.map((_, n) => stationsAt(equation, paths, n));

  // Each knot is asked once, for all the times that lie between its two neighbours.
  const shareOf = (knot: number, n: number): number => 1 - Math.abs(n / substeps - knot);
  const near = knots.map((_, knot) => range(times.length).filter((n) => shareOf(knot, n) > 0));
  const solver = await methodOf(experiment).load();
  const G = field(equation.terminal);
  async function* ask(atKnots: Stations[]): AsyncGenerator<void, Along[]> {
    const queries = knots.map((j, knot) => ({ j, weights: weights[j], ...atKnots[knot] }));
    const learned = yield* solver.evaluate(equation, solverSettings(experiment), queries.slice(0, -1));
    return [...learned, byDifferences((points) => G(points, problem.T), queries[queries.length - 1])];
  }
  const answers = yield* ask(near.map((moments) => together(moments.map((n) => stations[n]))));

  const along = stations.map(({ points, directions }): Along => ({
    Y: emptyWave(pointCount(points)),
    slopes: directions.map(() => emptyWave(count)),
  }));
  answers.forEach(({ Y, slopes }, knot) =>
    near[knot].forEach((n, place) => {
      addShare(along[n].Y, Y, place * count, shareOf(knot, n));
      slopes.forEach((slope, k) => addShare(along[n].slopes[k], slope, place * count, shareOf(knot, n)));
    }),
  );
  const Z = readsZ(equation) ? yield* slopesAlong(equation, paths, substeps, ask) : undefined;
  yield termsAsPosed(decompose(equation, paths, along, Z), problem);
}
