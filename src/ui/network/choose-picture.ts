// Draws the picture that a solver names, from what it tells of its network.
import type { Frame } from "../../experiment/results.ts";
import { field } from "../../formula/emit/field.ts";
import { peak, type Wave } from "../../formula/wave.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { range } from "../../numerics/vectors.ts";
import { reduce } from "../../problem/analysis/directions.ts";
import { domainOf, halfWidthOf, middleOf } from "../../problem/domain.ts";
import { halfWidths } from "../../problem/equation.ts";
import { coordinateName } from "../../problem/formulas.ts";
import { isClassical } from "../../problem/physics/classical.ts";
import { nuOf } from "../../problem/problem.ts";
import { asPosed, shownPoints, toCurves, type Curves } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Weights } from "../../solver/walk.ts";
import { wordsOf } from "../labels.ts";
import type { Extent } from "../plots/extent.ts";
import { gatedPicture } from "./gated-picture.ts";
import { modesPicture } from "./modes-picture.ts";
import { bandOf, type Band } from "./modes.ts";
import { packetsPicture, type PhasePlane, type Spot } from "./packets-picture.ts";
import { notice, type Picture } from "./picture.ts";
import { pooledPicture } from "./pooled-picture.ts";
import { onSlice, unitsOn, type Moment, type Subject } from "./subject.ts";

/** About one for each pixel of the widest tile but the sum's. */
const TILE_POINTS = 61;
/** The reference is read at this many times to set the axes. */
const SURVEYED_TIMES = 7;
/** The units of a crowded network partly cancel, and lie well beyond the wave's own momenta. */
const MOMENTUM_HEADROOM = 2;
/** A trail has this many joints, and each spans this share of the walk. */
const TRAIL = { joints: 8, share: 0.015 };

/** What holds still during a run. */
export interface Scales {
  given: Curves;
  height: number;
  /** The range of u, if it is real. */
  extent?: Extent;
  band: Band;
  plane: PhasePlane;
}

export function scalesOf(
  { experiment, equation }: Subject,
  reference: Curves[] = [],
  extent?: Extent,
): Scales {
  const { problem } = experiment;
  const given = toCurves(field(equation.terminal)(shownPoints(problem), problem.T), problem);
  const surveyed = reference.filter((_, n) => n % Math.ceil(reference.length / SURVEYED_TIMES) === 0);
  const waves: Wave[] = [given, ...surveyed].flatMap(({ slices }) => slices);
  const band = bandOf(waves);
  // Above two dimensions, packets lie along a direction of their own.
  const isTurned = problem.dimension > 2 && methodOf(experiment).picture === "packets";
  const [half] = halfWidths((isTurned && reduce(equation)?.equation) || equation);
  const middle = isTurned ? 0 : middleOf(domainOf(problem));
  const plane: PhasePlane = {
    positions: [middle - half, middle + half],
    fastest: toDigits((MOMENTUM_HEADROOM * Math.PI * band.reach) / half, 2),
    axis: isTurned ? "along the wave" : problem.dimension === 1 ? coordinateName(problem) : "x₁",
  };
  return { given, band, plane, extent, height: Math.max(...waves.map(peak)) || 1 };
}

function spotsOf(subject: Subject, weights: Weights, { plane, height }: Scales): Spot[] {
  const { solver, equation, experiment, settings } = subject;
  const marks = solver.units?.(equation, settings, weights, onSlice(subject, 0, [0])).marks ?? [];
  return marks.map((mark) => ({
    id: mark.id,
    x: (plane.positions[0] + plane.positions[1]) / 2 + mark.position[0],
    k: Math.sign(nuOf(experiment.problem)) * mark.wavenumber[0],
    width: mark.width[0],
    height: mark.height / height,
  }));
}

/** The weights of some steps before this one, the latest first. */
function trailOf(frames: Frame[], frame: Frame | undefined, steps: number): Weights[] {
  const at = frame ? frames.findIndex(({ j }) => j === frame.j) : 0;
  const stride = frames.length > 2 ? frames[1].j - frames[2].j : 1;
  const every = Math.ceil((TRAIL.share * steps) / stride);
  return range(TRAIL.joints)
    .map((n) => frames[at - (n + 1) * every]?.weights)
    .filter((weights) => weights !== undefined);
}

export function choosePicture(
  subject: Subject,
  scales: Scales,
  slice: number,
  { frame, weights }: Moment,
  frames: Frame[],
  enlarged = false,
): Picture {
  const { solver, equation, experiment } = subject;
  const { problem, steps } = experiment;
  const { wave } = wordsOf(problem);
  const kind = methodOf(experiment).picture;
  if (kind === "modes") {
    const shown = (frame?.estimate ?? scales.given).slices[slice];
    return modesPicture(shown, scales.band, 2 * halfWidthOf(equation.domain), !frame, !isClassical(problem));
  }
  const isFirst = !frame || frame.j === steps;
  if (kind === "curves") {
    // The first fit is not kept, so the step after it stands in.
    const nearest = isFirst ? frames[1]?.weights : weights;
    const curves = nearest && solver.curves?.(equation, subject.settings, nearest);
    if (curves) {
      const picture = pooledPicture(
        curves.map((term) => ({ ...term, values: asPosed(term.values, problem) })),
        wave,
        enlarged,
      );
      return isFirst ? { ...picture, summary: "after the first step" } : picture;
    }
  }
  if (!weights && frames.length > 1)
    return notice("not kept", [
      "The weights of this step were not kept.",
      "Move the time bar, or run it again.",
    ]);
  if (kind === "curves")
    return notice("untrained", [
      "A curve for each coordinate,",
      "and one for each link.",
      "Run learns them.",
    ]);

  const first = weights ?? solver.untrained?.(equation, subject.settings);
  const units = kind === "gates" && first ? unitsOn(subject, first, slice, TILE_POINTS) : undefined;
  if (units?.layer) {
    const state = weights ? "at the start" : "untrained";
    return gatedPicture(units, units.layer, wave, scales, enlarged, isFirst ? state : undefined);
  }
  const earlier = trailOf(frames, frame, steps).map((before) => spotsOf(subject, before, scales));
  return packetsPicture(weights ? spotsOf(subject, weights, scales) : [], earlier, scales.plane);
}
