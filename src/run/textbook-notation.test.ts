import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { field } from "../formula/emit/field.ts";
import { analyse } from "../problem/analysis/analysis.ts";
import { finestSpan } from "../problem/analysis/features/details.ts";
import { toEquation } from "../problem/equation.ts";
import { withForcing } from "../problem/forcing.ts";
import { coordinateName } from "../problem/formulas.ts";
import { inForwardForm, inPaperForm } from "../problem/physicist.ts";
import { energyScale } from "../problem/physics/energy-scale.ts";
import { meanEnergy } from "../problem/physics/observables.ts";
import { shownPoints, toCurves } from "../problem/slices.ts";
import { findJump } from "./jumps.ts";
import { judge } from "./verdict.ts";

const resolved = (problem, version?) => resolveExperiment({ version, problem }).experiment;
const posed = (problem) => resolved(problem, 3).problem;
const given = (problem) =>
  toCurves(field(toEquation(problem).terminal)(shownPoints(problem), problem.T), problem);

const ATOM = { initial: "r*exp(-r)", potential: "-1/r", window: [0, 20], boundary: "dirichlet" };

test.each([
  { initial: "hermite(2,x)*exp(-x^2)" },
  { initial: "exp(-x^2)", potential: "x % 2" },
  { initial: "exp(-x^2)", T: "1/3!" },
  { initial: "exp(-(x-re)^2)", parameters: { re: 1 } },
  { initial: "exp(-r^2)" },
])("%j is of version 3", (problem) => {
  expect(resolved(problem).version).toBe(3);
  expect(() => resolved(problem, 2)).toThrow(/needs version 3/);
});

test("an order may be a parameter, if it is a whole number", () => {
  const problem = (n) => ({
    initial: "hermite(n,x)*exp(-x^2/2)",
    potential: "x^2/2",
    window: 7,
    parameters: { n },
  });
  const state = posed(problem(3));
  expect(meanEnergy(state, given(state), 0)).toBeCloseTo(3.5, 5);
  expect(() => posed(problem(2.5))).toThrow(/whole number from 0 to 100, and not 2.5/);
});

test("Airy's beam, whose argument is complex, passes as an exact solution", () => {
  const exact = "airy(x-t^2/4+i*t/2)*exp(x/2-t^2/4+i*(x*t/2+t/8-t^3/12))";
  const beam = { initial: "airy(x)*exp(x/2)", T: 2, window: [-12, 8] };
  expect(analyse(posed({ ...beam, exact })).exactFault).toBeUndefined();
  expect(analyse(posed({ ...beam, exact: exact.replace("/12", "/11") })).exactFault).toBeDefined();
});

describe("r", () => {
  test("is no coordinate beside x, in two dimensions, or if it is declared", () => {
    expect(() => posed({ initial: "exp(-r^2)", potential: "2x" })).toThrow(/r has no value/);
    expect(() => posed({ initial: "exp(-r^2)", dimension: 2 })).toThrow(/r has no value/);
    const { version, problem } = resolved({ initial: "r", parameters: { r: 2 } });
    expect([version, coordinateName(problem)]).toEqual([2, "x"]);
  });

  test("is not blamed for another fault", () => {
    expect(() => posed({ ...ATOM, potential: "-Q/r" })).toThrow(/Q has no value/);
    expect(() => posed({ ...ATOM, potential: "(-1/r" })).toThrow(/not closed/);
  });

  test("stays when the problem is rewritten", () => {
    const problem = posed({ ...ATOM, exact: "r*exp(-r+i*t/2)" });
    const paper = inPaperForm(problem);
    for (const rewritten of [paper, inForwardForm(paper), withForcing({ ...paper, exact: "t*sin(pi*r/20)" })])
      expect([coordinateName(rewritten), analyse(rewritten).exactFault]).toEqual(["r", undefined]);
  });
});

describe("a potential that is infinite on a Dirichlet wall", () => {
  test.each([
    ATOM,
    { ...ATOM, potential: "log(r)" },
    { ...ATOM, initial: "r^2*exp(-r)", potential: "1/r^2-1/r" },
    { ...ATOM, initial: "exp(-(r-8)^2)", potential: "r^-12-r^-6" },
    { ...ATOM, initial: "cos(x)^2", potential: "tan(x)^2", window: "pi/2" },
    { ...ATOM, initial: "sin(x)*sin(y)", potential: "1/y^2", window: [0, "pi"], dimension: 2 },
  ])("is no fault, spike or jump: $potential", (written) => {
    const problem = posed(written);
    const { doubts, cautions, amplitude } = analyse(problem);
    expect([...doubts, ...cautions]).toEqual([]);
    expect(finestSpan(toEquation(problem), problem.dimension - 1)).toBeGreaterThan(0.01);
    expect(findJump(problem, amplitude)).toBeUndefined();
    expect(energyScale(problem, given(problem)).limit).toBeLessThan(20);
  });

  test("leaves hydrogen its energy of −1/2", () => {
    const problem = posed(ATOM);
    expect(meanEnergy(problem, given(problem), 0)).toBeCloseTo(-0.5, 2);
  });

  test("hides no jump", () => {
    expect(findJump(posed({ ...ATOM, potential: "-1/r+3*(r>4)" }), 1).s).toBeCloseTo(4, 3);
  });

  test("hides no pole inside, and no other boundary allows one", () => {
    expect(() => posed({ ...ATOM, potential: "-1/r+1/(r-3.333)" })).toThrow(/r = 3.333.*only on a wall/);
    expect(() => posed({ ...ATOM, boundary: "neumann" })).toThrow(/r = 0.*set boundary to dirichlet/);
    expect(() => posed({ ...ATOM, initial: "1/r" })).toThrow(/not finite at r = 0/);
  });
});

describe("floor and mod", () => {
  const wave = { initial: "exp(-x^2)", T: 4 };

  test("have their jumps found, however thin", () => {
    expect(Math.abs(findJump(posed({ ...wave, potential: "floor(x/4+0.5)" }), 1).s)).toBeCloseTo(2, 4);
    const comb = posed({ ...wave, potential: "300*(mod(x-0.1,1.3)<1e-4)" });
    expect(finestSpan(toEquation(comb), 0)).toBeLessThan(2e-4);
  });

  test("make no jump of a smooth train of kicks, which is drawn at its own height", () => {
    const potential = "cos(x)*exp(-((mod(t,1)-0.5)/0.02)^2)";
    const rotor = posed({ initial: "1", potential, T: 4, window: "pi", boundary: "periodic" });
    expect(findJump(rotor, 1)).toBeUndefined();
    // The area of a kick over its height.
    expect(finestSpan(toEquation(rotor), 1)).toBeCloseTo(0.02 * Math.sqrt(Math.PI), 2);
    expect(energyScale(rotor, given(rotor)).limit).toBeGreaterThan(0.01);
  });
});

test.each([
  ["3*(r>4)", /jump at r = 4,.*such as a tanh/],
  ["1e6*(r>15)", /jump at r = 15,.*set boundary to dirichlet/],
])("the verdict on the potential %s names r, and gives advice to suit its height", (potential, warning) => {
  const run = resolveExperiment({ version: 3, problem: { ...ATOM, potential } });
  const frame = { j: 0, t: 0, estimate: given(run.experiment.problem) };
  expect(judge(run, { first: frame, last: frame, edge: 0 }).warnings).toContainEqual(
    expect.stringMatching(warning),
  );
});
