// The energy levels of a problem's potential, and how its wave is shared among them.
import { field } from "../../formula/emit/field.ts";
import { mentions, variesWithX } from "../../formula/tree.ts";
import { mass } from "../../formula/wave.ts";
import { gridPoints } from "../../numerics/eigenstates.ts";
import { level, stateOn } from "../../numerics/lattice.ts";
import { dot } from "../../numerics/vectors.ts";
import { isLinear, linearPart } from "../analysis/linear-part.ts";
import { centred, isOpen } from "../domain.ts";
import { toEquation } from "../equation.ts";
import { energyScale } from "../physics/energy-scale.ts";
import { lambdaOf, namedValues, type Problem } from "../problem.ts";
import { shownPoints, toCurves } from "../slices.ts";
import { latticeOf, rimOf } from "./find-state.ts";

export interface Level {
  /** In the units of V. */
  energy: number;
  /** |⟨n|ψ⟩|² / ⟨ψ|ψ⟩ */
  share: number;
}

/** More than a plot could tell apart. */
const MOST_LEVELS = 120;
const CELLS = 2048;
/** An open problem's levels are found between walls this many windows apart. */
const WINDOWS = 3;
/** Once less of the wave than this is left, the higher levels count as empty. */
const LEFT_OVER = 1e-4;

/** Is it a linear wave in one dimension, in a potential that holds still? */
export function mayHaveLevels(problem: Problem): boolean {
  const { dimension, driver } = toEquation(problem);
  const isStill = variesWithX(driver) && !mentions(driver, "t");
  return dimension === 1 && lambdaOf(problem) === 1 && isStill && isLinear(driver);
}

/** The bound levels from the lowest up, as far as the potential is drawn. */
export function* levelsOf(problem: Problem): Generator<Level> {
  if (!mayHaveLevels(problem)) return;
  const { terminal, driver, nu, T, domain } = toEquation(problem);
  const given = field(terminal);
  const scale = energyScale(problem, toCurves(given(shownPoints(problem), T), problem));
  if (!scale || scale.complex) return;

  const box = centred(domain, isOpen(domain) ? 1 / WINDOWS : 1);
  const rate = field(linearPart(driver));
  const potential = (x: Float64Array): Float64Array =>
    rate({ dimension: 1, x }, T).re.map((value) => (-2 * value) / nu);
  const lattice = latticeOf({ potential, domain }, box, CELLS);
  const length = box.high - box.low;
  const unit = ((namedValues(problem).get("hbar") ?? 1) * nu * (CELLS / length) ** 2) / 2;
  const top = Math.min(scale.limit / unit, isOpen(domain) ? rimOf(lattice, WINDOWS) : Infinity);

  const wave = given({ dimension: 1, x: gridPoints(CELLS, box.low, length) }, T);
  // Beyond the window, the formula need not have a value.
  const [re, im] = [wave.re, wave.im].map((part) =>
    part.map((value) => (Number.isFinite(value) ? value : 0)),
  );
  let leftOver = 1;
  for (let n = 0; n < MOST_LEVELS; n++) {
    const energy = level(lattice, n);
    if (energy >= top) return;
    const state = leftOver > LEFT_OVER && stateOn(lattice, n);
    const share = state ? (dot(state, re) ** 2 + dot(state, im) ** 2) / mass({ re, im }) || 0 : 0;
    leftOver -= share;
    yield { energy: unit * energy, share };
  }
}
