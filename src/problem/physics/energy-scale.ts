// One scale for drawing the potential through a whole run, so that it holds still.
import type { Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { timeOfStep, type Problem } from "../problem.ts";
import type { Curves } from "../slices.ts";
import { meanEnergy } from "./observables.ts";
import { hamiltonianOf, potentialAt } from "./potential-profile.ts";

export interface EnergyScale {
  /** The largest |V| that is drawn. */
  limit: number;
  /** The least value that is drawn, from −limit to 0. */
  floor: number;
  /** Does V pass the limit? */
  clipped: boolean;
  complex: boolean;
}

/** A prime number of intervals, so that a periodic V is seldom met only at its zeros. */
const INTERVALS = 13;
/** A wall this many times the wave's energy is as good as infinite, and drawing more would flatten the level. */
const HEADROOM = 4;
/** With no energy to go by, the |V| that this share of the points lie under takes its place. */
const SHOWN_SHARE = 0.9;
/** Differences below this share of |V| are rounding errors. */
const ROUNDING = 1e-9;

const wavesOf = ({ slices, plane }: Curves): Wave[] => (plane ? [...slices, plane] : slices);

/** The mean of |V| under the wave's density. It stands in where the energy is near 0 by cancellation. */
function feltPotential(potential: Wave, wave: Wave): number {
  let sum = 0;
  let mass = 0;
  wave.re.forEach((re, p) => {
    const density = re ** 2 + wave.im[p] ** 2;
    if (Number.isFinite(potential.re[p])) sum += density * Math.abs(potential.re[p]);
    mass += density;
  });
  return sum / mass;
}

/** Undefined where there is nothing to draw: a real constant V only turns the phase. */
export function energyScale(problem: Problem, given: Curves): EnergyScale | undefined {
  const steps = hamiltonianOf(problem).still ? [INTERVALS] : range(INTERVALS + 1);
  const potentials = steps.map((j) => potentialAt(problem, timeOfStep(problem, j, INTERVALS)));
  const sorted = (part: "re" | "im"): Float64Array =>
    Float64Array.from(potentials.flatMap(wavesOf).flatMap((wave) => [...wave[part]]))
      .filter(Number.isFinite)
      .sort();
  const real = sorted("re");
  const imaginary = sorted("im");
  if (real.length === 0) return undefined;
  const least = real[0];
  const most = real[real.length - 1];
  const largestReal = Math.max(-least, most);
  const largestImaginary = Math.max(-imaginary[0], imaginary[imaginary.length - 1]);
  const complex = largestImaginary > ROUNDING * largestReal;
  if (!complex && most - least <= ROUNDING * largestReal) return undefined;

  const start = potentials[steps.length - 1];
  const energy = meanEnergy(problem, given, timeOfStep(problem, 1, 1));
  const felt = feltPotential(start.plane ?? start.slices[0], given.plane ?? given.slices[0]);
  const largest = Math.max(largestReal, largestImaginary);
  const ceiling =
    energy === undefined
      ? real.map(Math.abs).sort()[Math.floor(SHOWN_SHARE * real.length)] * HEADROOM
      : Math.max(Math.abs(energy), felt) * HEADROOM;
  // A level wave that waits for a kick has no energy, but for rounding.
  const isAtRest = !((ceiling * problem.T) / hamiltonianOf(problem).hbar > ROUNDING);
  const limit = Math.max(isAtRest ? largest : Math.min(largest, ceiling), Math.abs(energy ?? 0));
  const floor = Math.max(-limit, Math.min(0, least, imaginary[0], energy ?? 0)) || 0;
  return { limit, floor, clipped: largest > limit, complex };
}
