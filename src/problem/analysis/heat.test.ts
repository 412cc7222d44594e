import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { field } from "../../formula/emit/field.ts";
import { constantWave, pointsFrom } from "../../formula/wave.ts";
import { inUnits, toEquation } from "../equation.ts";
import { withForcing } from "../forcing.ts";
import { inForwardForm, inPaperForm } from "../physicist.ts";
import { exactReference } from "../reference/reference.ts";
import { analyse } from "./analysis.ts";
import { reduce } from "./directions.ts";
import { isLinear } from "./linear-part.ts";
import { isMultipleOfU } from "./structure/structure.ts";

const heat = (problem) =>
  resolveExperiment({ version: 3, problem: { equation: "heat", T: 1, window: 3, ...problem } }).experiment
    .problem;
const driverAt = ({ driver }, x, u, Z) => field(driver)(pointsFrom([x]), 0.3, constantWave(u, 1), Z).re[0];

const normal = (z) => `(1+erf((${z})/sqrt(2)))/2`;
const blackScholes = (rate) =>
  `100*exp(x)*${normal(`(x+(${rate}+0.02)*(T-t))/(0.2*sqrt(T-t))`)} - 100*exp(-${rate}*(T-t))*${normal(`(x+(${rate}-0.02)*(T-t))/(0.2*sqrt(T-t))`)}`;
const CALL = {
  nu: 0.04,
  terminal: "max(100*exp(x)-100, 0)",
  driver: "0.03*Z - 0.05*u",
  window: 0.5,
  exact: blackScholes(0.05),
};
const image = (place) => `(erfc((${place}-x)/sqrt(2*(T-t)))+erfc((${place}+x)/sqrt(2*(T-t))))`;
const KILLED = {
  terminal: "1",
  T: 0.5,
  window: 1,
  boundary: "dirichlet",
  exact: `1-${image(1)}+${image(3)}-${image(5)}`,
};
const STEP = { initial: "x>0", exact: normal("x/sqrt(t)") };
const BURGERS = { initial: "-tanh(x)", driver: "-u*Z", exact: "-tanh(x)" };

describe("a typed exact solution", () => {
  test.each([
    ["Black and Scholes's", CALL],
    ["the killed paths'", KILLED],
    ["a step's", STEP],
    ["Burgers's standing shock", BURGERS],
    ["a source's", { terminal: "0", driver: "x", exact: "x*(T-t)" }],
    [
      "the ground state's, with ħ and m",
      { hbar: 2, mass: 2, initial: "exp(-x^2/2)", potential: "x^2", exact: "exp(-x^2/2-t/2)" },
    ],
    ["one halfway to the wave", { equation: 0.5, terminal: "cos(x)", exact: "cos(x)*exp(-(1+i)*(T-t)/4)" }],
    [
      "control's in ten dimensions",
      { dimension: 10, terminal: "sum(x)", driver: "-sum(Z^2)", exact: "sum(x)-d*(T-t)" },
    ],
  ])("passes, with nothing to doubt: %s", (_, problem) =>
    expect(analyse(heat(problem))).toMatchObject({ exactFault: undefined, doubts: [], cautions: [] }),
  );

  test.each([
    ["another rate", { ...CALL, exact: blackScholes(0.06) }],
    ["no drift", { ...CALL, driver: "-0.05*u" }],
    ["another strike", { ...CALL, terminal: "max(100*exp(x)-101, 0)" }],
    ["too few images", { ...KILLED, T: 2, exact: `1-${image(1)}` }],
    ["a step elsewhere", { ...STEP, initial: "x>0.001" }],
    ["a narrow bump left out", { ...STEP, initial: "(x>0)+(abs(x-1)<0.0001)" }],
    ["the other sign of Z", { ...BURGERS, driver: "u*Z" }],
  ])("fails with %s", (_, problem) => expect(analyse(heat(problem)).exactFault).toMatch(/not used/));

  test("is G at T, where its formula is 0/0", () => {
    const { re } = exactReference(heat(CALL), 7).at(7).slices[0];
    expect([re[0], re[100], re[200]]).toEqual([0, 0, expect.closeTo(100 * Math.exp(0.5) - 100, 9)]);
  });

  test.each([
    [{ terminal: "x^2", exact: "x^2+(T-t)" }, true],
    [STEP, true],
    [{ terminal: "x^2", exact: "x^2+i*(T-t)" }, false],
    [{ terminal: "x^2", exact: "x^2+2*(T-t)" }, false],
  ])("of the wave %j is offered heat: %s", (problem, offered) => {
    const { analysis, warnings } = resolveExperiment({ version: 2, problem });
    expect([analysis.solvesHeat, /set equation to heat/.test(warnings.join())]).toEqual([offered, offered]);
  });
});

test("a root that is real only inside the window is doubted", () =>
  expect(analyse(heat({ terminal: "sqrt(x)", window: [0, 4] })).doubts.join()).toMatch(/outside the window/));

describe("Z", () => {
  test("is no direction, and turns with the basis", () => {
    const problem = heat({ dimension: 9, terminal: "tanh(sum(x))", driver: "sum(Z^2) + Z1" });
    const { equation } = reduce(toEquation(problem));
    // Along the diagonal, a slope of 6 is 2 in each coordinate.
    expect([equation.dimension, driverAt(equation, [0], 0, [6])]).toEqual([1, expect.closeTo(38, 9)]);
  });

  test("scales as u over x", () => {
    const equation = inUnits(toEquation(heat({ terminal: "x", driver: "Z^2" })), 2, 10);
    expect(driverAt(equation, [0], 0, [1])).toBeCloseTo(2.5, 12);
  });

  test("makes a driver more than a multiple of u", () => {
    const { driver } = toEquation(heat(BURGERS));
    expect([isLinear(driver), isMultipleOfU(driver)]).toEqual([false, false]);
  });

  test("counts in the driver's rate", () =>
    expect(analyse(heat({ terminal: "exp(2*x)", driver: "3*Z" })).driverRate).toBeCloseTo(6, 9));
});

test.each([
  CALL,
  { terminal: "0", driver: "x*t", exact: "x*(T^2-t^2)/2" },
  { equation: 0.5, terminal: "1", driver: "-2*t*u", exact: "exp(-(1+i)*(T^2-t^2)/2)" },
])("the exact solution holds in both forms: case %#", (posed) => {
  const forward = inForwardForm(heat(posed));
  expect(forward.initial).toBeDefined();
  for (const problem of [forward, inPaperForm(forward)]) expect(analyse(problem).exactFault).toBeUndefined();
});

describe("the derived forcing", () => {
  const exact = "sin(x1)*exp(t)+cos(x1*x2)";

  test.each([
    { driver: "u^2" },
    { driver: "u*Z1 - sum(x*Z^2) + max(Z)" },
    { terminal: undefined, initial: "1", driver: "t*Z2" },
    { equation: 0.3, driver: "abs(u)^2*u" },
  ])("makes a solution with %j", (change) => {
    const problem = heat({ dimension: 2, terminal: "1", exact, ...change });
    expect(analyse(problem).exactFault).toBeDefined();
    expect(analyse(withForcing(problem)).exactFault).toBeUndefined();
  });

  test("follows λ's slider", () => {
    const forced = withForcing(
      heat({ dimension: 2, terminal: "1", exact, equation: "a", parameters: { a: 0.2 } }),
    );
    expect(analyse({ ...forced, equation: 0.7, parameters: { a: 0.7 } }).exactFault).toBeUndefined();
  });
});
