import type { FullExperiment } from "../experiment/experiment.ts";
import { field } from "../formula/field.ts";
import { emptyWave, pointCount, scaleWave, type Points } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { toEquation } from "../problem/equation.ts";
import { forward } from "../solver/gated/forward.ts";
import { planTraining, type Plan } from "../solver/gated/plan.ts";
import { leastSquaresWalk } from "../solver/spectral/walk.ts";
import {
  decompose,
  differencePoints,
  directionsAt,
  fromDifferences,
  type Along,
  type Decomposition,
} from "./bsde.ts";
import { drawPaths, type Paths } from "./paths.ts";

export interface TraceRequest {
  experiment: FullExperiment;
  /** By j, for a run of networks. */
  weights: (Float32Array | undefined)[];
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
}: TraceRequest): AsyncGenerator<Decomposition | undefined> {
  const { problem, steps, seed } = experiment;
  const equation = toEquation(problem);
  const taken = Math.min(MOST_STEPS, steps - first);
  const js = range(taken + 1).map((n) => first + Math.round((n * (steps - first)) / taken));
  const paths = drawPaths(
    x,
    js.map((j) => (j * problem.T) / steps),
    problem.nu,
    COUNT,
    seed,
  );
  const along: Along[] = [];
  along[taken] = fromDifferences(field(equation.terminal)(differencePoints(paths, taken), problem.T));

  if (experiment.method === "adam") {
    const plan = planTraining(equation, experiment);
    for (const n of range(taken)) {
      along[n] = fromNetworks(plan, weights[js[n]] as Float32Array, paths, n);
      yield;
    }
  } else {
    // The exact fit keeps only what was drawn, so it is solved again for these points.
    const nowhere: Points = { dimension: problem.dimension, x: new Float64Array() };
    const at = (j: number): Points => (js.includes(j) ? differencePoints(paths, js.indexOf(j)) : nowhere);
    for (const of of experiment.scheme === "paper" ? (["u", "z"] as const) : (["u"] as const)) {
      for await (const progress of leastSquaresWalk(equation, experiment, { of, at })) {
        if (progress.kind === "step" && js.includes(progress.j)) {
          const [n, found] = [js.indexOf(progress.j), fromDifferences(progress.values)];
          along[n] = of === "u" ? found : { ...along[n], slopes: found.slopes };
        }
        yield;
      }
    }
  }
  yield decompose(equation, paths, along);
}

function fromNetworks(plan: Plan, weights: Float32Array, paths: Paths, n: number): Along {
  const { architecture, amplitude, toInputs } = plan;
  const evaluate = (of: "u" | "z", points: Points): Along["Y"] =>
    scaleWave(forward(of, architecture, weights, toInputs(points)), amplitude);
  if (!architecture.hasZ) return fromDifferences(evaluate("u", differencePoints(paths, n)));

  const Z = evaluate("z", paths.X[n]);
  const slopes = directionsAt(paths, n).map((direction) => {
    // Z is in the network's units, so the direction is put in them too.
    const { dimension, x } = toInputs({ ...paths.X[n], x: direction });
    const slope = emptyWave(pointCount(paths.X[n]));
    x.forEach((component, k) => {
      slope.re[Math.floor(k / dimension)] += Z.re[k] * component;
      slope.im[Math.floor(k / dimension)] += Z.im[k] * component;
    });
    return slope;
  });
  return { Y: evaluate("u", paths.X[n]), slopes };
}
