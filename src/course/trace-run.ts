import type { FullExperiment } from "../experiment/experiment.ts";
import { field } from "../formula/field.ts";
import { range } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { methodOf } from "../solver/methods.ts";
import { byDifferences } from "../solver/slopes.ts";
import type { Weights } from "../solver/walk.ts";
import { decompose, stationsAt, termsAsPosed, type Decomposition } from "./bsde.ts";
import { drawPaths } from "./paths.ts";

export interface TraceRequest {
  experiment: FullExperiment;
  /** By j, for a run of networks. */
  weights: (Weights | undefined)[];
  j: number;
  /** From the middle of the window. */
  x: number[];
}

const MOST_STEPS = 64;
const COUNT = 60;

/** The BSDE along paths from (t_j, x), with a run's own U and Z. Yields nothing until it is done. */
export async function* traceRun({
  experiment,
  weights,
  j: first,
  x,
}: TraceRequest): AsyncGenerator<Decomposition | void> {
  const { problem, steps, seed } = experiment;
  const equation = toEquation(problem);
  // A long run of networks keeps only some of its steps.
  const kept = range(steps + 1).filter(
    (j) => j === first || j === steps || (j > first && (weights[j] || !weights[first])),
  );
  const taken = Math.min(MOST_STEPS, kept.length - 1);
  const js = range(taken + 1).map((n) => kept[Math.round((n * (kept.length - 1)) / taken)]);
  const times = js.map((j) => (j * problem.T) / steps);
  const paths = drawPaths(x, times, equation.nu, COUNT, seed, equation.domain);

  const solver = await methodOf(experiment).load();
  const queries = range(taken).map((n) => ({
    j: js[n],
    weights: weights[js[n]],
    ...stationsAt(equation, paths, n),
  }));
  const along = yield* solver.evaluate(equation, experiment, queries);
  const G = field(equation.terminal);
  along.push(byDifferences((points) => G(points, problem.T), stationsAt(equation, paths, taken)));
  yield termsAsPosed(decompose(equation, paths, along), problem);
}
