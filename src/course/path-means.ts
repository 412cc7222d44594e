// What paths from one point bring back on average: G alone, and G with the paper's other terms.
import { valueAt, type Complex, type Wave } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import { asPosed } from "../problem/slices.ts";
import { rightHandSide, terminalValues, TERMS } from "./bsde.ts";
import { pathTimes } from "./path-times.ts";
import { drawPaths, runningMean } from "./paths.ts";
import { readableSteps, traceRun, type TraceRequest } from "./trace-run.ts";

/** U costs more to evaluate in several dimensions. */
const COUNT = { onLine: 100, inSpace: 40 };
/** An error bar of two standard errors holds the true mean 19 times in 20. */
const STANDARD_ERRORS = 2;

export interface MeansRequest extends TraceRequest {
  /** Is there a run whose U and Z can be read? Without one, only G is averaged. */
  solved: boolean;
}

export interface Mean {
  value: Complex;
  /** Half the length of the error bar, for Re and for Im. */
  bar: Complex;
}

export interface PathMeans {
  count: number;
  /** The mean of G, which solves the heat equation. */
  heat: Mean;
  run?: {
    /** The mean of G and the *dW term. */
    withStar: Complex;
    full: Mean;
    /** U where the paths start. */
    estimate: Complex;
  };
}

function meanOf({ re, im }: Wave): Mean {
  const ofRe = runningMean(re);
  const ofIm = runningMean(im);
  const last = re.length - 1;
  return {
    value: [ofRe.mean[last], ofIm.mean[last]],
    bar: [STANDARD_ERRORS * ofRe.error[last], STANDARD_ERRORS * ofIm.error[last]],
  };
}

/** Yields nothing until it is done. */
export async function* pathMeans(request: MeansRequest): AsyncGenerator<PathMeans | void> {
  const { experiment, x, solved } = request;
  const { problem, seed } = experiment;
  const count = problem.dimension === 1 ? COUNT.onLine : COUNT.inSpace;
  if (!solved) {
    const equation = toEquation(problem);
    const { times } = pathTimes(experiment, readableSteps(request));
    const paths = drawPaths(x, times, equation.nu, count, seed, equation.domain);
    yield { count, heat: meanOf(asPosed(terminalValues(equation, paths), problem)) };
    return;
  }
  for await (const traced of traceRun(request, count))
    yield (
      traced && {
        count,
        heat: meanOf(traced.terminal),
        run: {
          withStar: rightHandSide(traced, ["star"]).mean,
          full: meanOf(rightHandSide(traced, TERMS).totals),
          estimate: valueAt(traced.along[0].Y, 0),
        },
      }
    );
}
