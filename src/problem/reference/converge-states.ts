// A reference with no time steps, for a linear wave in one dimension whose potential holds still.
import { isZero } from "../../formula/algebra/algebra.ts";
import { mentions } from "../../formula/tree.ts";
import type { Points, Wave } from "../../formula/wave.ts";
import { gridPoints } from "../../numerics/eigenstates.ts";
import { clamp, mean } from "../../numerics/vectors.ts";
import { isLinear } from "../analysis/linear-part.ts";
import { landmarkReach, measureReach } from "../analysis/reach.ts";
import { measureScales } from "../analysis/scales.ts";
import { roomyShape, shapeWith } from "../box/shape.ts";
import { SLIGHT } from "../box/widening.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { expand, type ClosedBox, type Expansion } from "./expansion.ts";
import { change, type Solution } from "./split-step.ts";

/** The work grows as the cube of the terms, and this many take about a second. */
const MOST_TERMS = 800;
const MORE_TERMS = 1.5;
/** With no walls: the share of the box that is its rim, and how much wider it is made when the wave gets there. */
const RIM = 0.1;
const WIDER = 1.5;
/** A wave is not bound unless a wider box leaves this many times less of it on the rim. */
const LEAST_FALL = 3;
/** With no walls each round also moves the rim, so that two rounds do not agree on an echo. */
const RIM_MOVES = 1.05;
const RIM_SAMPLES = 8;
/** A hard wall's error falls as one over the terms, which is by 0.67 in a round. */
const SLOWEST_RATE = 0.8;
/** The frames leave out the states that hold this share of the tolerance. */
const LEFT_OUT = 0.02;
/** As a share of the amplitude. */
const FAINT = 1e-5;

/** With no potential, a single split step is exact. */
const holdsStill = ({ dimension, c, driver }: Equation): boolean =>
  dimension === 1 && c[0] === 0 && !isZero(driver) && isLinear(driver) && !mentions(driver, "t");

/** With no walls, a box whose rim is clear of the window and of G. */
function firstHalf(equation: Equation): number {
  const [shown] = halfWidths(equation);
  if (equation.domain.boundary !== "open") return shown;
  const [sampled] = measureReach(equation, [shown + roomyShape(equation, "spikes").pads[0]], FAINT).wave;
  const [marked] = landmarkReach(equation, SLIGHT).wave;
  return Math.max(shown, sampled, marked) / (1 - 2 * RIM);
}

/** Enough terms to touch every feature of G and V in the box. */
function fewestTerms(equation: Equation, half: number): number {
  const pads = [half - halfWidths(equation)[0]];
  const shape = shapeWith(equation, pads, measureScales(equation).wavenumber, "spikes", [half]);
  return shape.tooCoarse ? Infinity : shape.modes[0];
}

/** The share of the wave that is not bound, if it fills the box as densely as it does the rim. */
function unboundShare({ meanDensity }: Expansion, half: number): number {
  const places = [...gridPoints(RIM_SAMPLES, (1 - RIM) * half, RIM * half)];
  return Math.sqrt(half * mean(places.map((x) => meanDensity(x) + meanDensity(-x))));
}

/** The sum of all later changes, if they go on falling at this rate. It is taken as no less than the last. */
function stillToCome(moved: number, movedBefore = Infinity): number {
  const rate = clamp(moved / movedBefore || 0, 1 / 2, SLOWEST_RATE);
  return (moved * rate) / (1 - rate);
}

/** Take more terms until the answer stops changing. Gives nothing for a wave that is not bound. */
export function* convergeInStates(
  equation: Equation,
  shown: Points,
  tolerance: number,
): Generator<number, { uncertainty: number; drawn(stops: number[]): Solution } | undefined> {
  if (!holdsStill(equation)) return undefined;
  const { T, domain } = equation;
  const open = domain.boundary === "open";
  const ends = domain.boundary === "open" ? "dirichlet" : domain.boundary;
  const boxOf = (half: number, terms: number): ClosedBox => ({
    half,
    ends,
    terms: Math.max(Math.round(terms), fewestTerms(equation, half)),
  });

  let box = boxOf(firstHalf(equation), 0);
  let best: { expansion: Expansion; end: Wave; moved: number; uncertainty: number } | undefined;
  let unboundBefore = Infinity;
  while (box.terms <= MOST_TERMS && !(best && best.uncertainty < tolerance)) {
    yield 0;
    const expansion = expand(equation, box);
    if (!expansion) return undefined;
    const unbound = open ? unboundShare(expansion, box.half) : 0;
    // Too few terms also leave ripples on the rim.
    if (unbound > Math.max(tolerance, expansion.lost)) {
      if (unbound > unboundBefore / LEAST_FALL) return undefined;
      unboundBefore = unbound;
      box = boxOf(WIDER * box.half, WIDER * box.terms);
      best = undefined;
      continue;
    }
    const [end] = expansion.waves(shown, [T], 0);
    const moved = change(end, best?.end);
    best = { expansion, end, moved, uncertainty: Math.max(stillToCome(moved, best?.moved), expansion.lost) };
    box = boxOf(open ? RIM_MOVES * box.half : box.half, MORE_TERMS * box.terms);
  }
  if (!best) return undefined;
  const { expansion, uncertainty } = best;
  function drawn(stops: number[]): Solution {
    const times = stops.map((j) => T * (1 - j / stops[0]));
    return { uncertainty, waves: expansion.waves(shown, times, LEFT_OUT * tolerance) };
  }
  return { uncertainty, drawn };
}
