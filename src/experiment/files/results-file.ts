// Results with every step's curves, so that a file replays without training.
import type { Complex, Wave } from "../../formula/wave.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { InputError, SLICE_NAMES, timeOfStep } from "../../problem/problem.ts";
import { pointsAcrossPlane, pointsOnSlice } from "../../problem/slices.ts";
import { settled, type Reading } from "../experiment.ts";
import { thinned } from "../frames.ts";
import { LARGEST_FILE } from "./json-file.ts";
import { strictly, fieldOf, readInnerExperiment } from "../read.ts";
import { asRecorded, resolveExperiment } from "../resolve.ts";
import type { Frame, Results } from "../results.ts";
import { alikeCoordinates, BINS } from "../walker-summary.ts";
import { aNumber, aText, listOf, oneOf, orElse, recordOf, type Shape } from "./shape.ts";

interface PlainWave {
  re: number[];
  im: number[];
}

export interface ResultsFile extends Results {
  /** The estimate at each kept step, from j = M down to 0. */
  frames: (Pick<Frame, "j" | "t" | "estimatedError" | "walkers"> & {
    slices: PlainWave[];
    plane?: PlainWave;
  })[];
}

/** A finished run: its results, and the steps that lead to them. */
export interface FinishedRun {
  results: Results;
  frames: Frame[];
}

const DIGITS = 7;
/** The most that a number takes, as in -0.000001234567 with its comma. */
const NUMBER_BYTES = 16;

/** If the steps would pass the limit on imports, only every second or third is kept. */
export function toResultsFile({ results, frames }: FinishedRun): ResultsFile {
  const rounded = (values: Float64Array): number[] => Array.from(values, (value) => toDigits(value, DIGITS));
  const plain = ({ re, im }: Wave): PlainWave => ({ re: rounded(re), im: rounded(im) });
  const { slices, plane } = frames[0].estimate;
  const frameBytes = 2 * NUMBER_BYTES * (slices.length * slices[0].re.length + (plane?.re.length ?? 0));
  const walkerBytes = JSON.stringify(frames.at(-1)?.walkers)?.length ?? 0;
  const stride = Math.ceil((frames.length * (frameBytes + walkerBytes)) / (0.95 * LARGEST_FILE));
  return {
    ...results,
    frames: thinned(frames, stride).map(({ j, t, estimate, estimatedError, walkers }) => ({
      j,
      t,
      slices: estimate.slices.map(plain),
      ...(estimate.plane && { plane: plain(estimate.plane) }),
      ...(estimatedError !== undefined && { estimatedError }),
      ...(walkers && { walkers }),
    })),
  };
}

export const isResultsFile = (given: unknown): boolean =>
  fieldOf(given, "experiment") !== undefined &&
  (fieldOf(given, "origin") ?? fieldOf(given, "slices")) !== undefined;

const aComplex = listOf(aNumber, 2) as Shape<Complex>;

const aPathCheck = recordOf({
  paths: aNumber,
  starts: aNumber,
  gap: aNumber,
  noise: aNumber,
  bias: aNumber,
  bound: aNumber,
  middle: recordOf({ mean: aNumber, standardError: aNumber }),
});

const waveOf =
  (length: number): Shape<Wave> =>
  (given, path) => {
    const { re, im } = recordOf({ re: listOf(aNumber, length), im: listOf(aNumber, length) })(given, path);
    return { re: Float64Array.from(re), im: Float64Array.from(im) };
  };

/** Only the fields of the core format are required. Without `frames`, the one step is the end of the walk. */
export function readResultsFile(given: unknown): Reading<FinishedRun> {
  const reading = readInnerExperiment(given);
  const experiment = settled(resolveExperiment(asRecorded(strictly(reading))).experiment, {});
  const { version, problem, steps } = experiment;
  const sliceValues = listOf(aNumber, pointsOnSlice(problem));
  const maybeNumber = orElse(aNumber, null);
  const aSpread = recordOf({ mean: aNumber, width: aNumber, shares: listOf(aNumber, BINS) });
  const someWalkers = recordOf({
    spreads: listOf(aSpread, alikeCoordinates(problem).length),
    beads: listOf(aNumber, problem.dimension),
  });

  const { frames: stored, ...read } = recordOf({
    backend: oneOf(["wasm", "wasm-ops", "webgpu", "webgpu-ops", "cpu"]),
    adapter: orElse(aText, undefined),
    seconds: aNumber,
    totalSeconds: orElse(aNumber, undefined),
    savedSeconds: orElse(aNumber, undefined),
    origin: recordOf({
      estimate: aComplex,
      exact: orElse(aComplex, null),
      numerical: orElse(aComplex, undefined),
      relativeError: maybeNumber,
      absoluteError: maybeNumber,
    }),
    slices: listOf(
      recordOf({
        name: oneOf(SLICE_NAMES),
        s: sliceValues,
        re: sliceValues,
        im: sliceValues,
        relativeError: maybeNumber,
      }),
      problem.slices.length,
    ),
    reference: orElse(oneOf(["exact", "numerical"]), null),
    verdict: orElse(recordOf({ level: oneOf(["good", "fair", "poor", "unchecked"]), summary: aText }), {
      level: "unchecked" as const,
      summary: "The file holds no verdict.",
    }),
    estimatedError: orElse(aNumber, undefined),
    untrustedFrom: orElse(aNumber, undefined),
    errorBudget: orElse(recordOf({ timeStep: aNumber, training: aNumber, advice: aText }), undefined),
    pathCheck: orElse(aPathCheck, undefined),
    warnings: orElse(listOf(aText), []),
    losses: orElse(listOf(recordOf({ iteration: aNumber, loss: aNumber })), []),
    frames: orElse(
      listOf(
        recordOf({
          j: aNumber,
          slices: listOf(waveOf(pointsOnSlice(problem)), problem.slices.length),
          plane: orElse(waveOf(pointsAcrossPlane(problem) ** 2), undefined),
          estimatedError: orElse(aNumber, undefined),
          walkers: orElse(someWalkers, undefined),
        }),
      ),
      [],
    ),
  })(given, "");

  const last: Partial<(typeof stored)[number]> & { j: number; slices: Wave[] } = {
    j: 0,
    estimatedError: read.estimatedError,
    slices: read.slices.map(({ re, im }) => ({ re: Float64Array.from(re), im: Float64Array.from(im) })),
  };
  const frames = (stored.length > 0 ? stored : [last]).map(
    ({ j, estimatedError, walkers, ...estimate }, n, all): Frame => {
      const inOrder =
        Number.isInteger(j) &&
        j <= (n === 0 ? steps : all[n - 1].j - 1) &&
        (n < all.length - 1 ? j > 0 : j === 0);
      if (!inOrder)
        throw new InputError(
          `frames[${n}].j is ${j}, but the steps must run down from at most M = ${steps} to 0.`,
        );
      return {
        j,
        t: timeOfStep(problem, j, steps),
        estimate,
        ...(estimatedError !== undefined && { estimatedError }),
        ...(walkers && { walkers }),
      };
    },
  );
  const reuse = fieldOf(given, "fitReused") === true && { fitReused: true as const };
  return {
    value: { results: { version, experiment, ...read, ...reuse }, frames },
    faults: [],
    warnings: reading.warnings,
  };
}
