// The spread of a wave's energies at the start. Under a potential that holds still, it keeps them.
import { fixedFields } from "../../formula/emit/fixed-field.ts";
import { mentions } from "../../formula/tree.ts";
import { copyWave, emptyWave, peak, valueAt, waveOf, type Wave } from "../../formula/wave.ts";
import { over } from "../../numerics/complex.ts";
import { isLinear } from "../analysis/linear-part.ts";
import type { Equation } from "../equation.ts";
import { periodicBox, type PeriodicBox } from "./periodic-box.ts";
import { refined, type BoxShape } from "./shape.ts";

/** A value, and how much has it. The shares of a list add up to 1. */
export interface Share {
  value: number;
  share: number;
}

export interface Energies {
  /** Shares of the wave's mass. */
  wave: Share[];
  /** Shares of the box's room. */
  potential: Share[];
  /** Does V absorb or amplify anywhere? The energies are its real part's. */
  isComplex: boolean;
  /** The box that holds G. */
  shape: BoxShape;
}

/** Energies are gathered in bins, each about this share wider than the one before. */
const BIN = 0.1;
/** Added to G as a share of its peak, so that V = −f/u has a value where G has none. */
const TRACE = 1e-9;
/** Where f has faded to less, V is not the problem's own. */
const UNFADED = 0.99;
/** Im V up to this share of Re V is rounding. */
const REAL = 1e-4;

export const keepsEnergies = ({ driver }: Equation): boolean => isLinear(driver) && !mentions(driver, "t");

/** G is sampled in the first box, refined until its top frequencies are `negligible`. A G of zero has no energies. */
export function energiesOf(equation: Equation, first: BoxShape, negligible: number): Energies {
  const box = periodicBox(equation, first);
  const { grid, terminal, fade } = box;
  const modes = copyWave(terminal);
  grid.transform(modes, "modes");
  const finer = refined(first, grid.tails(modes), negligible);
  if (finer) return energiesOf(equation, finer, negligible);

  const { nu, T } = equation;
  const { re: V, im: rates } = potentialUnderG(box, T);
  const kinetic = binned(
    grid.overModes((k) => (nu * k * k) / 2),
    powers(modes),
    T,
  );
  // Place and speed are taken to be independent, as they are in a Gaussian packet.
  const pairs = binned(V, powers(terminal), T).flatMap((a) =>
    kinetic.map((b) => ({ value: a.value + b.value, share: a.share * b.share })),
  );
  return {
    wave: binned(
      pairs.map(({ value }) => value),
      pairs.map(({ share }) => share),
      T,
    ),
    potential: binned(
      V,
      fade.map((kept) => Number(kept > UNFADED)),
      T,
    ),
    isComplex: rates.some((rate, p) => Math.abs(rate) > REAL * (Math.abs(V[p]) + 1 / T)),
    shape: first,
  };
}

const powers = ({ re, im }: Wave): Float64Array => re.map((a, p) => a * a + im[p] * im[p]);

/** −(f(G) − f(0)) / G, which counts what the wave does to itself, and leaves out a forcing. */
function potentialUnderG({ driver, points, terminal }: PeriodicBox, T: number): Wave {
  const f = fixedFields([driver], points);
  const trace = TRACE * peak(terminal);
  const u = { re: terminal.re.map((value) => value + trace), im: terminal.im };
  const forcing = copyWave(f(T, emptyWave(u.re.length))[0]);
  const [{ re, im }] = f(T, u);
  return waveOf(re.length, (p) => over([forcing.re[p] - re[p], forcing.im[p] - im[p]], valueAt(u, p)));
}

/** No bin is much narrower than an energy that turns the wave by a radian in the time T. */
function binned(values: ArrayLike<number>, weights: ArrayLike<number>, T: number): Share[] {
  const bins = new Map<number, { sum: number; weight: number }>();
  let all = 0;
  for (let p = 0; p < values.length; p++) {
    if (!(weights[p] > 0 && Number.isFinite(values[p]))) continue;
    const key = Math.round(Math.asinh(values[p] * T) / BIN);
    const bin = bins.get(key) ?? { sum: 0, weight: 0 };
    bin.sum += weights[p] * values[p];
    bin.weight += weights[p];
    bins.set(key, bin);
    all += weights[p];
  }
  return [...bins.values()].map(({ sum, weight }) => ({ value: sum / weight, share: weight / all }));
}
