// The potential where the wave is drawn, in the problem's own units and on its own clock.
import { field, type Field } from "../../formula/emit/field.ts";
import { copyWave, scaleWave, type Points, type Wave } from "../../formula/wave.ts";
import { linearPart } from "../analysis/linear-part.ts";
import { bindCentred, paperFormula } from "../formulas.ts";
import { isForward, namedValues, type Problem } from "../problem.ts";
import { pointsOnSlice, shownPoints, type Curves } from "../slices.ts";

/** A problem as iħ ∂ψ/∂t = −ħ (ν/2) Δψ + F(t, x, ψ), at the points that are drawn. The paper's form is that with time reversed. */
export interface Hamiltonian {
  hbar: number;
  /** V = ∂F/∂ψ at ψ = 0, which may be complex. */
  potential(t: number): Wave;
  /** F = −ħ f */
  force(points: Points, t: number, wave: Wave): Wave;
}

const known = new WeakMap<Problem, Hamiltonian>();

export function hamiltonianOf(problem: Problem): Hamiltonian {
  const found = known.get(problem);
  if (found) return found;
  const hbar = namedValues(problem).get("hbar") ?? 1;
  const driver = bindCentred(problem, paperFormula(problem, "driver"));
  const inOwnUnits =
    (paperField: Field): Field =>
    (points, t, wave) =>
      scaleWave(paperField(points, isForward(problem) ? problem.T - t : t, wave), -hbar);
  const potential = inOwnUnits(field(linearPart(driver)));
  const shown = shownPoints(problem);
  const hamiltonian = {
    hbar,
    potential: (t: number): Wave => potential(shown, t),
    force: inOwnUnits(field(driver)),
  };
  known.set(problem, hamiltonian);
  return hamiltonian;
}

/** V at time t along each slice and, when d = 2, over the plane. A negative imaginary part absorbs. */
export function potentialAt(problem: Problem, t: number): Curves {
  const values = hamiltonianOf(problem).potential(t);
  const count = pointsOnSlice(problem);
  const slices = problem.slices.map((_, n) => copyWave(values, n * count, (n + 1) * count));
  return problem.dimension === 2 ? { slices, plane: copyWave(values, slices.length * count) } : { slices };
}
