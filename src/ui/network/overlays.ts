// What the network adds to the wave plots.
import { modulus, peak, pointAt, pointCount, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { domainOf, halfWidthOf, middleOf } from "../../problem/domain.ts";
import { showsReal } from "../../problem/physics/classical.ts";
import { asPosed, pointsOnSlice } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import { modeShare } from "./modes.ts";
import { slopeAlongSlice } from "./slope.ts";
import { evenOffsets, onSlice, unitsOn, type Moment, type Subject } from "./subject.ts";

export { loadSubject, subjectOf } from "./subject.ts";

/** Enough to read as a cloud round the curve, and few enough to tell apart. */
const TARGET_POINTS = 32;
/** As a share of the wave's peak: the flat parts get a few points too. */
const LEAST_INTEREST = 0.1;
/** A larger network takes more than a few milliseconds a frame, so its targets wait until training stops. */
const MOST_LIVE_WEIGHTS = 40_000;

/** What to draw over the wave plots at the playhead, on the scene's slice and in the problem's own units. */
export interface Overlays {
  /** The lit unit's share of the wave, at `slicePositions`. Its colour is `palette.lit`. */
  share?: { name: string; values: Wave };
  /** Points being trained on, at positions s along the slice, each with its target. */
  trainingTargets?: { name: string; s: number[]; targets: Wave };
  /** The run's Z, which stands for ∂u/∂s along the slice, at `slicePositions`. It is worked out only if asked for. */
  Z?: Wave;
}

export interface Wishes {
  slice: number;
  lit?: number;
  withZ: boolean;
  /** Is a run training? */
  busy: boolean;
}

export function overlaysAt(subject: Subject, moment: Moment, { slice, lit, withZ, busy }: Wishes): Overlays {
  const waits = busy && (moment.weights?.length ?? 0) > MOST_LIVE_WEIGHTS;
  return {
    share: lit === undefined ? undefined : shareOf(subject, moment, slice, lit),
    trainingTargets: waits ? undefined : targetsOf(subject, moment, slice),
    Z: withZ ? slopesOf(subject, moment, slice) : undefined,
  };
}

function shareOf(
  subject: Subject,
  { frame, weights }: Moment,
  slice: number,
  lit: number,
): Overlays["share"] {
  if (methodOf(subject.experiment).picture === "modes")
    return frame && { name: `Mode ${lit}`, values: modeShare(frame.estimate.slices[slice], lit) };
  const units = weights && unitsOn(subject, weights, slice, pointsOnSlice(subject.experiment.problem));
  const values = units?.shares[units.marks?.findIndex(({ id }) => id === lit) ?? lit];
  return values && { name: `Unit ${lit + 1}`, values };
}

/** Offsets along a slice, closer together where the wave is large. */
function whereTheWaveIs(subject: Subject, wave: Wave): number[] {
  const offsets = evenOffsets(subject, wave.re.length);
  const floor = LEAST_INTEREST * peak(wave);
  const running = modulus(wave);
  for (const p of range(running.length)) running[p] += floor + (running[p - 1] ?? 0);
  const total = running[running.length - 1];
  return range(TARGET_POINTS).map(
    (n) =>
      offsets[
        Math.max(
          0,
          running.findIndex((sum) => sum >= ((n + 0.5) * total) / TARGET_POINTS),
        )
      ],
  );
}

function targetsOf(
  subject: Subject,
  { frame, weights, source }: Moment,
  slice: number,
): Overlays["trainingTargets"] {
  const { solver, equation, experiment } = subject;
  if (!frame || !weights || !solver.trainingTargets) return undefined;
  const learnsFromG = frame.j >= experiment.steps - 1;
  if (!learnsFromG && !source?.weights) return undefined;
  const wanted = onSlice(subject, slice, whereTheWaveIs(subject, frame.estimate.slices[slice]));
  const trainingTargets = solver.trainingTargets(
    equation,
    subject.settings,
    { j: frame.j, weights, frozen: source?.weights },
    wanted,
  );
  if (!trainingTargets) return undefined;

  const offsets = range(pointCount(trainingTargets.points)).map((p) => pointAt(trainingTargets.points, p)[0]);
  const inView = (_: number, p: number): boolean => Math.abs(offsets[p]) <= halfWidthOf(equation.domain);
  const { re, im } = asPosed(trainingTargets.targets, experiment.problem);
  const middle = middleOf(domainOf(experiment.problem));
  return {
    name: "This step’s targets",
    s: offsets.filter(inView).map((offset) => middle + offset),
    targets: { re: re.filter(inView), im: im.filter(inView) },
  };
}

/** The paper's scheme learns Z by itself, and so does heat. For the others it is the slope of U, which a real problem's plots work out. */
export function slopesOf(subject: Subject, { frame, weights }: Moment, slice: number): Overlays["Z"] {
  if (!frame) return undefined;
  const { solver, equation, experiment } = subject;
  if (!showsReal(experiment.problem) && (experiment.scheme !== "paper" || !solver.learnedSlopes))
    return slopeAlongSlice(frame.estimate.slices[slice], experiment.problem);

  const offsets = evenOffsets(subject, pointsOnSlice(experiment.problem));
  const along = onSlice(
    subject,
    slice,
    offsets.map(() => 1),
  );
  const query = { j: frame.j, weights, points: onSlice(subject, slice, offsets), directions: [along.x] };
  const learned = weights && solver.learnedSlopes?.(equation, subject.settings, query)?.[0];
  return learned && asPosed(learned, experiment.problem);
}
