import { describe, expect, test } from "vitest";
import { distance } from "../formula/wave.ts";
import { solve } from "./solve.ts";

const exactFit = (experiment) => solve({ method: "least-squares", ...experiment });

test.each([
  ["plane-wave", 25, [0.869524, -0.474173], [0.873326, -0.476893]],
  ["soliton", 64, [0.881273, 0.000474], [0.883982, 0.000263]],
  ["plane-wave-48d", 25, [0.869524, -0.474173], [0.873326, -0.476893]],
  ["forced-48d", 50, [0.875979, 0.476911], [0.876774, 0.478173]],
])("the paper's scheme reaches its limit on %s, at M and at 2M", async (example, steps, limit, doubled) => {
  expect(distance((await exactFit({ example })).origin.estimate, limit)).toBeLessThan(2e-5);
  expect(distance((await exactFit({ example, steps: 2 * steps })).origin.estimate, doubled)).toBeLessThan(
    2e-5,
  );
});

test("the symmetric scheme multiplies a plane wave by its analytic factor", async () => {
  const { origin } = await exactFit({ example: "plane-wave", scheme: "symmetric", steps: 10 });
  expect(distance(origin.estimate, [0.877682, -0.479243])).toBeLessThan(2e-6);
});

test.each(["plane-wave", "soliton", "plane-wave-48d", "forced-48d"])(
  "the symmetric scheme is within 2e-4 on every slice of %s",
  async (example) => {
    const { slices } = await exactFit({ example, scheme: "symmetric" });
    expect(Math.max(...slices.map(({ relativeError }) => relativeError))).toBeLessThan(2e-4);
  },
);

describe.each(["plane-wave", "soliton"])("doubling M on %s", (example) => {
  test.each([
    ["paper", 2, 128],
    ["symmetric", 4, 40],
  ])("divides the error of %s by %d", async (scheme, factor, steps) => {
    const error = async (steps) => (await exactFit({ example, scheme, steps })).slices[0].relativeError;
    expect((await error(steps)) / (await error(2 * steps)) / factor).toBeCloseTo(1, 1);
  });
});

// Percentages from an independent NumPy version of the method.
test.each([
  ["free-packet", 9.5, 0.11],
  ["coherent-state", 7.8, 0.04],
  ["dark-soliton", 0.69, 0.001],
  ["peregrine", 11.8, 0.01],
  ["bound-state", 42.7, 0.005],
  ["packet-2d", 3.3, 0.05],
  ["barrier", 23.1, 0.23],
  ["kink", 1.8, 0.33],
])("the gallery's %s has its known errors", async (example, paper, symmetric) => {
  const [first, second] = [await solve({ example, scheme: "paper" }), await solve({ example })];
  expect((100 * first.slices[0].relativeError) / paper).toBeCloseTo(1, 1);
  expect(100 * second.slices[0].relativeError).toBeLessThan(Math.max(1.5 * symmetric, 0.02));
  expect(second.warnings).toEqual([]);
});

test.each([
  ["barrier", [-0.2512, 0.4308]],
  ["kink", [0.7347, -0.1797]],
])("the numerical reference for %s has the known u(0, 0)", async (example, value) => {
  const { origin, reference } = await solve({ example, steps: 4 });
  expect([reference, origin.exact]).toEqual(["numerical", null]);
  expect(distance(origin.numerical, value)).toBeLessThan(2e-4);
});

test.each([
  [
    "two slanted directions in 20",
    20,
    "exp(-(x3+x7)^2/4)*exp(i*x1)",
    "exp(-(x3+x7)^2/4/(1+i*(T-t))+i*x1-i*(T-t)/2)/sqrt(1+i*(T-t))",
  ],
  ["three directions", 3, "exp(-sum(x^2)/2)", "exp(-sum(x^2)/2/(1+i*(T-t)))/(1+i*(T-t))^1.5"],
  ["no direction", 5, "1", "1"],
  ["a short wave", 1, "exp(14*i*x)", "exp(14*i*x-98*i*(T-t))"],
])("it follows %s", async (_, dimension, terminal, exact) => {
  const steps = dimension === 1 ? 4000 : 6;
  const { slices, warnings } = await exactFit({
    problem: { dimension, terminal, exact, T: 0.2, window: 3, slices: ["axis", "diagonal"] },
    steps,
  });
  expect(warnings).toEqual([]);
  expect(Math.max(...slices.map(({ relativeError }) => relativeError))).toBeLessThan(3e-3);
});

test.each([
  [
    "a square barrier",
    { terminal: "exp(-(x+3)^2/2+2ix)", driver: "-3*(abs(x)<0.5)*u", T: 2, window: 8 },
    0.03,
  ],
  ["a quartic well", { terminal: "exp(-(x-1)^2/2)", driver: "-x^4/8*u", T: 1 }, 0.003],
])("it agrees with the split-step reference on %s", async (_, problem, tolerance) => {
  const { reference, slices } = await exactFit({ problem });
  expect(reference).toBe("numerical");
  expect(slices[0].relativeError).toBeLessThan(tolerance);
});

test("too many directions are refused, pointing to adam", async () => {
  await expect(exactFit({ problem: { dimension: 4, terminal: "exp(-sum(x^2))" } })).rejects.toThrow(
    /three directions.*adam/,
  );
  await expect(exactFit({ problem: { dimension: 9, terminal: "(sum(x^2)<4)" } })).rejects.toThrow(
    /three directions/,
  );
});

test("a grid at its cap warns", async () => {
  const { warnings } = await exactFit({ problem: { terminal: "abs(x)<0.3" }, steps: 4 });
  expect(warnings[0]).toMatch(/cap of 8192 modes/);
});

test("a Newton solve that fails says to raise M", async () => {
  await expect(
    exactFit({ problem: { terminal: "3*sech(x)", driver: "-i*abs(u)^2*u", T: 2 }, steps: 2 }),
  ).rejects.toThrow(/Newton.*Raise the time steps M/);
});
