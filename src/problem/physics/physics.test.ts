import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { field } from "../../formula/emit/field.ts";
import { toEquation } from "../equation.ts";
import { numericalReference } from "../reference/numerical.ts";
import { shownPoints, slicePositions, toCurves } from "../slices.ts";
import { energyScale } from "./energy-scale.ts";
import { energyOf, isContained, massOf, meanEnergy, sharePast } from "./observables.ts";
import { potentialAt } from "./potential-profile.ts";

const example = (id) => resolveExperiment({ version: 2, example: id }).experiment.problem;
const posed = (problem) => resolveExperiment({ version: 2, problem }).experiment.problem;
const given = (problem) =>
  toCurves(field(toEquation(problem).terminal)(shownPoints(problem), problem.T), problem);
const startingEnergy = (problem) => meanEnergy(problem, given(problem), 0);

test("54.85% of the tunnelling packet ends past the barrier, with its mass and energy kept", () => {
  const problem = example("barrier");
  const work = numericalReference(problem, 1, rulesOf({ version: 2 }).reference);
  let next = work.next();
  while (!next.done) next = work.next();
  const { re, im } = next.value.at(0).slices[0];
  const results = { slices: [{ re: [...re], im: [...im] }] };
  // From a separate split-step solution on 16,384 points. Leaving out the half cell at x = 0
  // of a grid with spacing 0.02 gives 54.7%, which is the share past x = 0.01.
  expect(sharePast(problem, results, 0)).toBeCloseTo(0.5485, 3);
  expect(sharePast(problem, results, 0.01)).toBeCloseTo(0.547, 3);
  expect(massOf(problem, results)).toBeCloseTo(Math.sqrt(Math.PI), 3);
  expect(meanEnergy(problem, results, 0)).toBeCloseTo(3 ** 2 / 2 + 1 / 4, 2);
});

test("a soliton has mass 2, energy k² − 1/3 and the share (1 − tanh a)/2 past a", () => {
  const problem = posed({ initial: "sech(x)*exp(2*i*x)", g: -1, window: [-9, 12] });
  expect(massOf(problem, given(problem))).toBeCloseTo(2, 6);
  expect(energyOf(problem, given(problem), 0)).toBeCloseTo(4 - 1 / 3, 4);
  for (const a of [-20, -0.52, 1.234, 20])
    expect(Math.abs(sharePast(problem, given(problem), a) - (1 - Math.tanh(a)) / 2)).toBeLessThan(5e-4);
});

test("a coherent state's mean energy is 1/2 + x₀²/2, and changes sign with ν and V", () => {
  expect(startingEnergy(example("coherent-state"))).toBeCloseTo(1.625, 4);
  const mirrored = posed({ terminal: "exp(-(x-1.5)^2/2)", driver: "x^2/2*u", nu: -1 });
  expect(startingEnergy(mirrored)).toBeCloseTo(-1.625, 4);
});

test("an electron in a box of 1 nm has the energy π²ħ²/2mL², in joules", () => {
  const [hbar, mass, length] = [1.0546e-34, 9.109e-31, 1e-9];
  const box = { hbar, mass, T: 1e-15, window: [0, length], boundary: "dirichlet" };
  const problem = posed({ ...box, initial: "sin(pi*x/1e-9)", potential: "1e-20" });
  expect(startingEnergy(problem) / ((Math.PI * hbar) ** 2 / (2 * mass * length ** 2) + 1e-20)).toBeCloseTo(
    1,
    6,
  );
});

test("in two dimensions they come from the plane, and never from a slice alone", () => {
  const problem = posed({
    dimension: 2,
    initial: "exp(-((x-1)^2+y^2)/2+i*y)",
    potential: "x^2/2",
    window: 6,
  });
  const wave = given(problem);
  expect(massOf(problem, wave)).toBeCloseTo(Math.PI, 5);
  expect(sharePast(problem, wave, 1)).toBeCloseTo(0.5, 5);
  expect(meanEnergy(problem, wave, 0)).toBeCloseTo(1 + 0.75, 3);
  expect(massOf(problem, { slices: wave.slices })).toBeUndefined();
  const many = posed({ dimension: 5, initial: "exp(-sum(x^2))" });
  expect([massOf(many, given(many)), sharePast(many, given(many), 0), startingEnergy(many)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("a source or too few points leave no energy, and a plane wave is not contained", () => {
  expect(startingEnergy(posed({ terminal: "exp(-x^2)", driver: "cos(x)" }))).toBeUndefined();
  expect(startingEnergy(posed({ initial: "exp(-x^2+35*i*x)", points: 201 }))).toBeUndefined();
  const contained = (problem) => isContained(problem, given(problem));
  expect(["plane-wave", "barrier"].map(example).map(contained)).toEqual([false, true]);
});

test("the potential is given on the problem's own clock and axis, without the nonlinearity", () => {
  const problem = posed({ initial: "exp(-x^2)", potential: "t*x-2*i", g: 3, hbar: 2, T: 1, window: [-3, 7] });
  const { re, im } = potentialAt(problem, 0.25).slices[0];
  slicePositions(problem).forEach((x, p) => expect(Math.hypot(re[p] - x / 4, im[p] + 2)).toBeLessThan(1e-12));
});

test("a steep potential is clipped near the wave's energy, and a level one is not drawn", () => {
  const scaleOf = (potential) => {
    const problem = posed({ initial: "exp(-x^2/2+2*i*x)", potential, window: 10 });
    return energyScale(problem, given(problem));
  };
  expect(scaleOf("1000*(x>8)")).toMatchObject({
    limit: expect.closeTo(4 * 2.25, 3),
    clipped: true,
    floor: 0,
  });
  expect(scaleOf("3*(x>8)*t-i*(x<-8)")).toMatchObject({ clipped: false, complex: true, floor: -1 });
  expect(scaleOf("7")).toBeUndefined();
});
