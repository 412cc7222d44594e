// The driver's part of a step, at every point of a box.
import { withDerivatives } from "../../formula/emit/field.ts";
import { fixedFields } from "../../formula/emit/fixed-field.ts";
import { addTimes, copyWave, difference, emptyWave, modulus, peak, type Wave } from "../../formula/wave.ts";
import { scaled, type Complex } from "../../numerics/complex.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { isLinear } from "../../problem/analysis/linear-part.ts";
import type { PeriodicBox } from "../../problem/box/periodic-box.ts";
import { boxPotential, type BoxPotential } from "../../problem/box/potential.ts";
import { readsZ } from "../../problem/equation.ts";
import { DivergenceError } from "../walk.ts";

/** Each may write over the wave that it is given. */
interface HalfSteps {
  /** U + c · weight · f(t, x, U, Z) */
  explicit(U: Wave, t: number, weight: number, Z?: Float64Array): Wave;
  /** The U for which U − c · weight · f(t, x, U, Z) = known. */
  implicit(known: Wave, t: number, weight: number, Z?: Float64Array): Wave;
}

export interface DriverSteps extends HalfSteps {
  /** Fade U out where |V| is over `most`. The explicit half multiplies it by about V Δt, which would make a wave of the least trace. */
  clearHeights(U: Wave, t: number, most: number): void;
}

export function driverSteps(c: Complex, box: PeriodicBox, averages = false): DriverSteps {
  const potential = boxPotential(box);
  return {
    ...halfSteps(c, box, potential, averages),
    clearHeights({ re, im }, t, most) {
      modulus(potential.atPoints(t)).forEach((height, p) => {
        const kept = Math.min(1, most / height) ** 2;
        re[p] *= kept;
        im[p] *= kept;
      });
    },
  };
}

function halfSteps(c: Complex, box: PeriodicBox, potential: BoxPotential, averages: boolean): HalfSteps {
  if (isLinear(box.driver) && !readsZ(box))
    return linearSteps(c, box, potential.steady, averages ? potential.overCells : potential.atPoints);
  const f = fixedFields([box.driver], box.points);
  const steps: HalfSteps = {
    explicit: (U, t, weight, Z) => addTimes(U, f(t, U, Z)[0], scaled(c, weight), box.fade),
    implicit: newtonSolver(c, box),
  };
  if (!averages || !potential.jumps) return steps;
  // The cells' means differ from L only beside a jump, and that difference is taken as a step of its own.
  const beside = linearSteps(c, box, potential.steady, (t) =>
    difference(potential.overCells(t), potential.atPoints(t)),
  );
  return {
    explicit: (U, t, weight, Z) => beside.explicit(steps.explicit(U, t, weight, Z), t, weight),
    implicit: (known, t, weight, Z) => steps.implicit(beside.implicit(known, t, weight), t, weight, Z),
  };
}

/** For f = L u, each is a factor at every point. */
function linearSteps(
  c: Complex,
  { grid }: PeriodicBox,
  steady: boolean,
  linearPart: (t: number) => Wave,
): HalfSteps {
  const factor = emptyWave(grid.count);
  function factors(inverted: boolean): (t: number, weight: number) => Wave {
    const known = new Map<number, Wave>();
    return (t, weight) => {
      const found = known.get(weight);
      if (found) return found;
      writeFactor(factor, scaled(c, weight), linearPart(t), inverted);
      if (steady) known.set(weight, grid.keep(factor));
      return factor;
    };
  }
  const explicit = factors(false);
  const implicit = factors(true);
  return {
    explicit: (U, t, weight) => grid.multiply(U, explicit(t, weight)),
    implicit(U, t, weight) {
      grid.multiply(U, implicit(t, -weight));
      if (!Number.isFinite(grid.mass(U))) throw unsolved(t);
      return U;
    },
  };
}

/** 1 + w L, or 1 over it. */
function writeFactor(
  { re, im }: Wave,
  [wRe, wIm]: Complex,
  { re: LRe, im: LIm }: Wave,
  inverted: boolean,
): void {
  for (let p = 0; p < re.length; p++) {
    const a = 1 + wRe * LRe[p] - wIm * LIm[p];
    const b = wRe * LIm[p] + wIm * LRe[p];
    const scale = inverted ? 1 / (a * a + b * b) : 1;
    re[p] = a * scale;
    im[p] = inverted ? -b * scale : b;
  }
}

const unsolved = (t: number): DivergenceError =>
  new DivergenceError(
    `Newton's method could not solve the step at t = ${toDigits(t, 3)}. Raise the time steps M.`,
  );

const MOST_ITERATIONS = 30;
/** Newton's method squares the error, so a correction this small leaves a negligible one. */
const TOLERANCE = 1e-7;

/** Newton's method on (Re U, Im U). Fixed-point iteration would diverge once weight · |∂f/∂u| > 1. */
function newtonSolver([cRe, cIm]: Complex, { driver, points, fade }: PeriodicBox): HalfSteps["implicit"] {
  const evaluate = fixedFields(withDerivatives(driver, ["re u", "im u"]), points);
  return (known, t, weight, Z) => {
    const U = copyWave(known);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const [f, byRe, byIm] = evaluate(t, U, Z);
      let largest = 0;
      for (let p = 0; p < fade.length; p++) {
        const wRe = weight * fade[p] * cRe;
        const wIm = weight * fade[p] * cIm;
        const re = U.re[p] - (wRe * f.re[p] - wIm * f.im[p]) - known.re[p];
        const im = U.im[p] - (wRe * f.im[p] + wIm * f.re[p]) - known.im[p];
        // The Jacobian [a b; c d]. A power such as |u|^½ has no derivative at 0.
        const a = 1 - (wRe * byRe.re[p] - wIm * byRe.im[p] || 0);
        const b = -(wRe * byIm.re[p] - wIm * byIm.im[p] || 0);
        const c = -(wRe * byRe.im[p] + wIm * byRe.re[p] || 0);
        const d = 1 - (wRe * byIm.im[p] + wIm * byIm.re[p] || 0);
        const dRe = (d * re - b * im) / (a * d - b * c);
        const dIm = (a * im - c * re) / (a * d - b * c);
        U.re[p] -= dRe;
        U.im[p] -= dIm;
        largest = Math.max(largest, Math.abs(dRe) + Math.abs(dIm));
      }
      if (!Number.isFinite(largest)) break;
      if (largest <= TOLERANCE * peak(U)) return U;
    }
    throw unsolved(t);
  };
}
