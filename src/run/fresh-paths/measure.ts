// How far a candidate's U at t = 0 is from the means of fresh paths, over what is plotted.
import type { PathCheck } from "../../experiment/results.ts";
import { pointsFrom } from "../../formula/wave.ts";
import { latticeUniform, subKey, type Key } from "../../numerics/random.ts";
import { across, indexOfLeast, mean, norm, range } from "../../numerics/vectors.ts";
import { halfWidthOf } from "../../problem/domain.ts";
import type { Equation } from "../../problem/equation.ts";
import { PathFollower, type Candidate } from "./follow.ts";

/** Starts on a slice: odd, so that one is in the middle. Few dimensions can afford many, and have the finer features. */
const STARTS = { few: 63, many: 15 };
const FEW_DIMENSIONS = 3;
const PATHS_IN_A_BATCH = 256;
/** With fewer from a start, its standard error is itself too uncertain. */
const FEWEST_FROM_A_START = 32;
/** No more paths are drawn once their noise is this small a share of u. */
const QUIET = 0.001;
/** The bound lies this many standard deviations above the estimate. */
const DEVIATIONS = 2.5;
/** In a plane, a slice along a nodal line is measured against this share of the largest slice. */
const NODAL = 0.1;

export interface Effort {
  /** Along each path. */
  steps: number;
  mostPaths: number;
}

/** What the paths from one start have found. */
interface Start {
  U: number;
  count: number;
  /** The sums of total − U, of its square, and of the remainders. */
  gaps: number;
  squares: number;
  remainders: number;
}

type Errors = Pick<PathCheck, "gap" | "noise" | "bias" | "bound">;

const gapOf = ({ gaps, count }: Start): number => gaps / count;
const meanOf = (start: Start): number => start.U + gapOf(start);
const standardErrorOf = (start: Start): number =>
  Math.sqrt(Math.max(0, start.squares / start.count - gapOf(start) ** 2) / (start.count - 1));

/** The starts on each slice and then, when d = 2, those in the plane. */
function startingPoints({ dimension, domain, ends }: Equation, key: Key): number[][][] {
  const count = dimension <= FEW_DIMENSIONS ? STARTS.few : STARTS.many;
  const shares = across(1 - 1 / count, count);
  const lines = ends.map((end) => shares.map((share) => end.map((x) => share * x)));
  if (dimension !== 2) return lines;
  const inPlane = (p: number): number[] =>
    ([0, 1] as const).map((axis) => halfWidthOf(domain) * (2 * latticeUniform(key, axis, p) - 1));
  // The last of a plane's ends only says how far it reaches.
  return [...lines.slice(0, -1), range(2 * count).map(inPlane)];
}

function errorsOver(starts: Start[], size: number): Errors {
  const relative = (of: (start: Start) => number): number[] => starts.map((start) => of(start) / size);
  const rootMeanSquare = (values: number[]): number => norm(values) / Math.sqrt(values.length);
  const gaps = relative(gapOf);
  const noises = relative(standardErrorOf);
  const gap = rootMeanSquare(gaps);
  const noise = rootMeanSquare(noises);
  const bias = rootMeanSquare(relative(({ remainders, count }) => remainders / count));
  // gap² − noise² is an unbiased estimate of the square of the true gap, and this is its standard deviation.
  const doubt = Math.sqrt(mean(noises.map((s, n) => 4 * (gaps[n] * s) ** 2 + 2 * s ** 4)) / starts.length);
  return {
    gap,
    noise,
    bias,
    bound: Math.sqrt(Math.max(0, gap ** 2 - noise ** 2) + DEVIATIONS * doubt) + bias,
  };
}

/** Yields the share that is done. Gives nothing if the totals are not finite, or are all zero. */
export function* measureAlongPaths(
  equation: Equation,
  candidate: Candidate,
  { steps, mostPaths }: Effort,
  key: Key,
): Generator<number, PathCheck | undefined> {
  const places = startingPoints(equation, key);
  const groups = places.map((group) =>
    Array.from(candidate(0, pointsFrom(group)).U, (U): Start => ({
      U,
      count: 0,
      gaps: 0,
      squares: 0,
      remainders: 0,
    })),
  );
  const starts = groups.flat();
  const repeats = Math.max(1, Math.floor(PATHS_IN_A_BATCH / starts.length));
  const batch = pointsFrom(range(repeats).flatMap(() => places.flat()));
  const fewest = Math.ceil(FEWEST_FROM_A_START / repeats);
  const most = Math.max(fewest, Math.floor(mostPaths / (repeats * starts.length)));
  const follower = new PathFollower(equation, candidate, steps);

  let errors: Errors[] = [];
  for (let n = 1; n <= most; n++) {
    const { totals, remainders } = follower.follow(batch, subKey(key, n));
    totals.forEach((total, p) => {
      const start = starts[p % starts.length];
      start.count++;
      start.gaps += total - start.U;
      start.squares += (total - start.U) ** 2;
      start.remainders += remainders[p];
    });
    const sizes = groups.map((group) => norm(group.map(meanOf)) / Math.sqrt(group.length));
    const least = equation.dimension === 2 ? NODAL * Math.max(...sizes) : 0;
    errors = groups.map((group, g) => errorsOver(group, Math.max(sizes[g], least)));
    if (n >= fewest && !errors.some(({ noise }) => noise > QUIET)) break;
    yield n / most;
  }
  if (!errors.every(({ bound }) => Number.isFinite(bound))) return undefined;
  const middle = groups[0][(groups[0].length - 1) / 2];
  return {
    paths: middle.count * starts.length,
    starts: starts.length,
    ...errors[indexOfLeast(errors.map(({ bound }) => -bound))],
    middle: { mean: meanOf(middle), standardError: standardErrorOf(middle) },
  };
}
