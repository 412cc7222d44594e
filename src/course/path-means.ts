// What paths from one point bring back on average: G alone, and G with the paper's other terms.
import { valueAt, type Complex, type Wave } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import { showsReal } from "../problem/physics/classical.ts";
import type { Problem } from "../problem/problem.ts";
import { asPosed } from "../problem/slices.ts";
import { rightHandSide, terminalValues, TERMS, type Decomposition, type Term } from "./bsde.ts";
import { classicalOf, type Classical } from "./classical.ts";
import { pathTimes } from "./path-times.ts";
import { drawPaths, runningMean } from "./paths.ts";
import { readableSteps, traceRun, type TraceRequest } from "./trace-run.ts";
import { exactAlong } from "./trace.ts";

/** U costs more to evaluate in several dimensions. */
const COUNT = { onLine: 100, inSpace: 40 };
/** An error bar of two standard errors holds the true mean 19 times in 20. */
const STANDARD_ERRORS = 2;

export interface MeansRequest extends TraceRequest {
  /** Is there a run whose U and Z can be read? */
  solved: boolean;
  /** If not, is the exact solution to stand in? Otherwise only G is averaged. */
  exact?: boolean;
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
  /** G at the end of each path. */
  ends: Wave;
  run?: {
    /** The mean of G and the *dW term. */
    withStar: Complex;
    full: Mean;
    /** U where the paths start. */
    estimate: Complex;
    /** The real part of each term along the first path, summed up to each time. */
    firstPath: { times: number[]; sums: Record<Term, number[]> };
  };
  /** Did the exact solution stand in for a run? */
  exact?: boolean;
  /** For a real problem. Its mean of G is over all these ends. */
  classical?: Classical;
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

function withClassical(means: PathMeans, classical: Classical): PathMeans {
  const re = Float64Array.from(classical.ends);
  return { ...means, classical, heat: meanOf({ re, im: new Float64Array(re.length) }) };
}

/** `seed` drew the paths. */
export function meansOf(problem: Problem, traced: Decomposition, seed: number): PathMeans {
  const summed = (term: Term): number[] => traced.sums[term].map(({ re }) => re[0]);
  const means = {
    ends: traced.terminal,
    count: traced.paths.lives.length,
    heat: meanOf(traced.terminal),
    run: {
      withStar: rightHandSide(traced, ["star"]).mean,
      full: meanOf(rightHandSide(traced, TERMS).totals),
      estimate: valueAt(traced.along[0].Y, 0),
      firstPath: {
        times: traced.paths.times,
        sums: { star: summed("star"), ito: summed("ito"), driver: summed("driver") },
      },
    },
  };
  return showsReal(problem) ? withClassical(means, classicalOf(toEquation(problem), traced, seed)) : means;
}

/** Yields nothing until it is done. */
export async function* pathMeans(request: MeansRequest): AsyncGenerator<PathMeans | void> {
  const { experiment, x, solved, exact } = request;
  const { problem, seed } = experiment;
  const equation = toEquation(problem);
  const count = problem.dimension === 1 ? COUNT.onLine : COUNT.inSpace;
  if (solved) {
    for await (const traced of traceRun(request, count)) yield traced && meansOf(problem, traced, seed);
    return;
  }
  const { times } = pathTimes(experiment, readableSteps(request));
  const paths = drawPaths(x, times, equation.nu, count, seed, equation.domain);
  if (exact) {
    yield { ...meansOf(problem, exactAlong(problem, paths), seed), exact };
    return;
  }
  const ends = asPosed(terminalValues(equation, paths), problem);
  const means = { count, ends, heat: meanOf(ends) };
  yield showsReal(problem) ? withClassical(means, classicalOf(equation, { paths }, seed)) : means;
}
