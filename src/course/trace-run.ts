import type { FullExperiment } from "../experiment/experiment.ts";
import { field } from "../formula/field.ts";
import { range } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { methodOf } from "../solver/methods.ts";
import { byDifferences } from "../solver/slopes.ts";
import type { Weights } from "../solver/walk.ts";
import { decompose, stationsAt, type Decomposition } from "./bsde.ts";
import { drawPaths } from "./paths.ts";

export interface TraceRequest {
  experiment: FullExperiment;
  /** By j, for a run of networks. */
  weights: (Weights | undefined)[];
  j: number;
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
  const taken = Math.min(MOST_STEPS, steps - first);
  const js = range(taken + 1).map((n) => first + Math.round((n * (steps - first)) / taken));
  const times = js.map((j) => (j * problem.T) / steps);
  const paths = drawPaths(x, times, equation.nu, COUNT, seed);

  const solver = await methodOf(experiment).load();
  const queries = range(taken).map((n) => ({ j: js[n], weights: weights[js[n]], ...stationsAt(paths, n) }));
  const along = yield* solver.evaluate(equation, experiment, queries);
  const G = field(equation.terminal);
  along.push(byDifferences((points) => G(points, problem.T), stationsAt(paths, taken)));
  yield decompose(equation, paths, along);
}
