import { describe, expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { distance, pointsFrom, valueAt } from "../../formula/wave.ts";
import { exponential, over, plus, scaled, times } from "../../numerics/complex.ts";
import { toEquation } from "../../problem/equation.ts";
import { measureSteps } from "./choose-steps.ts";
import { exactFitWalk } from "./walk.ts";

const USUAL = { scheme: "symmetric", order: "second", steps: 8, tolerance: 1e-6 };
/** What is lost in reading a wave between the points of its grid. */
const INTERPOLATION = 1e-8;

function equationOf(given) {
  const experiment = { version: 2, method: "least-squares", ...given };
  return toEquation(resolveExperiment(experiment).experiment.problem);
}

/** With ν = T = 1. On a ring of length 2π the mode e^{ikx} is exact, so only the time step errs. */
const onRing = (terminal, driver = "0") =>
  equationOf({
    problem: { dimension: 1, nu: 1, T: 1, terminal, driver, window: Math.PI, boundary: "periodic" },
  });

/** U at t = 0, at a distance x from the middle of the window. */
async function endValue(equation, settings, x = 0) {
  const shown = pointsFrom([Array(equation.dimension).fill(x)]);
  let last;
  for await (const progress of exactFitWalk(equation, { ...USUAL, ...settings }, shown))
    if (progress.kind === "step") last = progress;
  expect(last.j).toBe(0);
  return valueAt(last.values, 0);
}

const turned = (angle) => exponential([0, angle]);
const power = (z, n) => Array(n).fill(z).reduce(times);

/** (ā + a E) / (a + ā E), with a = (1 + i)/2, for a mode that the average multiplies by E. */
function symmetricFactor(E) {
  const a = [0.5, 0.5];
  const conjugate = [0.5, -0.5];
  return over(plus(conjugate, scaled(a, E)), plus(a, scaled(conjugate, E)));
}

describe("the mode e^{2ix}, for which s = k²νΔt/2", () => {
  const mode = onRing("exp(2*i*x)");

  test("is turned by each symmetric step, and keeps its size", async () => {
    const expected = times(power(symmetricFactor(Math.exp(-2 / 8)), 8), turned(2 * 0.3));
    expect(distance(await endValue(mode, {}, 0.3), expected)).toBeLessThan(INTERPOLATION);
  });

  test("is averaged over 0 and ±σ√3 by the three-point rule", async () => {
    const E = 2 / 3 + Math.cos(2 * Math.sqrt(3 / 8)) / 3;
    const found = await endValue(mode, { threePoint: true });
    expect(distance(found, power(symmetricFactor(E), 8))).toBeLessThan(1e-10);
  });

  test("is multiplied by e^{−s} (1 + (1 − i) s) in the paper's first step", async () => {
    const found = await endValue(mode, { scheme: "paper", steps: 1 });
    expect(distance(found, scaled([3, -2], Math.exp(-2)))).toBeLessThan(1e-10);
  });

  test.each([
    ["paper", "second", 1],
    ["symmetric", "second", 2],
    ["symmetric", "fourth", 4],
  ])("nears e^{−2i} under the %s scheme, set to %s order, as Δt^%i", async (scheme, order, rate) => {
    const error = async (steps) => distance(await endValue(mode, { scheme, order, steps }), turned(-2));
    expect(Math.log2((await error(128)) / (await error(256)))).toBeCloseTo(rate, 1);
  });
});

test.each([
  ["plane-wave", "paper", 25, [0.869524, -0.474173]],
  ["plane-wave", "paper", 50, [0.873326, -0.476893]],
  ["plane-wave", "symmetric", 10, [0.877682, -0.479243]],
  ["plane-wave", "symmetric", 25, [0.877599, -0.479396]],
  ["soliton", "paper", 64, [0.881273, 0.000474]],
  ["plane-wave-48d", "paper", 25, [0.869524, -0.474173]],
  ["forced-48d", "paper", 50, [0.875979, 0.476911]],
])("%s under the %s scheme with M = %i has its known limit", async (example, scheme, steps, limit) => {
  const found = await endValue(equationOf({ example }), { scheme, steps });
  // These waves fill all of space, and the box that stands for it costs a few millionths.
  expect(distance(found, limit)).toBeLessThan(1e-5);
});

describe("a constant wave, which only the driver moves", () => {
  test.each([
    ["symmetric", over([1, 3 / 16], [1, -3 / 16])],
    ["paper", over([1, 0], [1, -3 / 8])],
  ])("follows the %s scheme's rule for f = 3u", async (scheme, factor) => {
    const found = await endValue(onRing("1", "3*u"), { scheme });
    expect(distance(found, power(factor, 8))).toBeLessThan(1e-10);
  });

  test("solves U − i Δt f(U) = G for a cubic f, where fixed-point iteration would diverge", async () => {
    // With f = 2|u|²u and Δt = 1, U = 1 gives G = 1 − 2i. It is the only root, since |G|² = |U|² + 4|U|⁶.
    const found = await endValue(onRing("1 - 2*i", "2*abs(u)^2*u"), { scheme: "paper", steps: 1 });
    expect(distance(found, [1, 0])).toBeLessThan(1e-10);
  });

  test("takes a forcing at both ends of a symmetric step, which is exact for f = t", async () => {
    const found = await endValue(onRing("1", "t"), {});
    expect(distance(found, [1, 0.5])).toBeLessThan(1e-10);
  });
});

test.each([
  ["dirichlet", "sin(3*x)", Math.sin],
  ["neumann", "cos(3*x)", Math.cos],
])("between %s walls, %s turns as one mode", async (boundary, terminal, shape) => {
  const equation = equationOf({
    problem: { dimension: 1, nu: 1, T: 1, terminal, driver: "0", window: [0, Math.PI], boundary },
  });
  const factor = power(symmetricFactor(Math.exp(-9 / 16)), 8);
  for (const x of [0.4, Math.PI / 2]) {
    const expected = scaled(factor, shape(3 * (Math.PI / 2 + x)));
    expect(distance(await endValue(equation, {}, x), expected)).toBeLessThan(INTERPOLATION);
  }
});

describe("the choice of M for e^{2ix}, whose error at second order is 4/(3M²)", () => {
  const mode = onRing("exp(2*i*x)");

  async function choose(settings, limits = {}) {
    const shown = pointsFrom([[-1], [0], [1]]);
    const usual = { fewest: 4, most: 10_000, fourthOrderFrom: 100 };
    const trials = measureSteps(mode, { ...USUAL, ...settings }, shown, { ...usual, ...limits });
    let next = await trials.next();
    while (!next.done) next = await trials.next();
    return next.value;
  }

  test.each([1e-3, 1e-5])("spends half of a tolerance of %f", async (tolerance) => {
    const { change, limit } = await choose({ tolerance });
    expect(4 / (3 * change.steps ** 2) / tolerance).toBeCloseTo(0.5, 1);
    expect(limit).toBeUndefined();
  });

  test("takes the fourth order only where the second needs many steps", async () => {
    expect((await choose({ order: "auto", tolerance: 1e-2 })).change.order).toBe("second");
    const { change } = await choose({ order: "auto", tolerance: 1e-6 });
    expect(change.order).toBe("fourth");
    expect(distance(await endValue(mode, change), turned(-2))).toBeLessThan(1e-6);
  });

  test("keeps to its limits, and says when that misses the tolerance", async () => {
    expect((await choose({ tolerance: 0.1 }, { fewest: 50 })).change.steps).toBe(50);
    const { change, limit } = await choose({ tolerance: 1e-6 }, { most: 60 });
    expect(change.steps).toBe(60);
    expect(limit).toContain("M stops at 60");
  });
});
