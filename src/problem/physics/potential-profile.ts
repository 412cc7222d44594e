// The potential where the wave is drawn, in the problem's own units and on its own clock.
import { field, type Field } from "../../formula/emit/field.ts";
import { mentions } from "../../formula/tree.ts";
import { pointAt, scaleWave, valueAt, waveOf, type Points, type Wave } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { isLinear, linearPart } from "../analysis/linear-part.ts";
import { domainOf, isOnWall, type Domain } from "../domain.ts";
import { bindCentred, paperFormula } from "../formulas.ts";
import { isForward, namedValues, type Problem } from "../problem.ts";
import { cutIntoCurves, shownPoints, type Curves } from "../slices.ts";

/** A problem as iħ ∂ψ/∂t = −ħ (ν/2) Δψ + F(t, x, ψ), at the points that are drawn. The paper's form is that with time reversed. */
export interface Hamiltonian {
  hbar: number;
  /** Is F just Vψ? */
  linear: boolean;
  /** Is F the same at every time? */
  still: boolean;
  /** V = ∂F/∂ψ at ψ = 0, which may be complex. */
  potential(t: number): Wave;
  /** F = −ħ f */
  force(points: Points, t: number, wave: Wave): Wave;
}

/** V may be infinite on a Dirichlet wall, where ψ = 0. The wall then holds no energy. */
function finiteOnWalls(domain: Domain, points: Points, force: Wave): Wave {
  if (domain.boundary !== "dirichlet") return force;
  return waveOf(force.re.length, (p) => (isOnWall(domain, pointAt(points, p)) ? [0, 0] : valueAt(force, p)));
}

export const hamiltonianOf = remembered((problem: Problem): Hamiltonian => {
  const hbar = namedValues(problem).get("hbar") ?? 1;
  const driver = bindCentred(problem, paperFormula(problem, "driver"));
  const inOwnUnits =
    (paperField: Field): Field =>
    (points, t, wave) =>
      scaleWave(paperField(points, isForward(problem) ? problem.T - t : t, wave), -hbar);
  const potential = inOwnUnits(field(linearPart(driver)));
  const force = inOwnUnits(field(driver));
  const shown = shownPoints(problem);
  return {
    hbar,
    linear: isLinear(driver),
    still: !mentions(driver, "t"),
    potential: (t: number): Wave => potential(shown, t),
    force: (points, t, wave) => finiteOnWalls(domainOf(problem), points, force(points, t, wave)),
  };
});

/** V at time t along each slice and, when d = 2, over the plane. A negative imaginary part absorbs. */
export const potentialAt = (problem: Problem, t: number): Curves =>
  cutIntoCurves(hamiltonianOf(problem).potential(t), problem);
