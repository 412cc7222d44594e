import { expect, test } from "vitest";
import { mass } from "../formula/wave.ts";
import { ELECTRON, lowestMode, WALLS } from "./fixtures/boxes.ts";
import { solve } from "./solve.ts";

/** Far less training than the defaults give. */
const BRIEF = {
  method: "adam",
  backend: "wasm",
  steps: 12,
  fitIterations: 400,
  iterations: 10,
  batch: 64,
  hidden: 20,
};

/** The error at the end, and the mass there as a share of that of the exact solution. */
async function follow(given) {
  let last;
  const { slices, warnings } = await solve(
    { ...BRIEF, ...given },
    { onEvent: ({ frame }) => (last = frame ?? last) },
  );
  const [found, expected] = [last.estimate, last.reference].map((curves) =>
    mass(curves.plane ?? curves.slices[0]),
  );
  return { error: slices[0].relativeError, kept: found / expected, warnings };
}

test.each(WALLS)("the lowest %s mode is followed for a radian, and keeps its mass", async (boundary) => {
  const { error, kept } = await follow({ problem: lowestMode(boundary) });
  expect(error).toBeLessThan(0.01);
  expect(kept).toBeCloseTo(1, 2.7);
});

test.each(WALLS)("so is the lowest %s mode by Adam alone", async (boundary) => {
  const settings = { lastLayer: "adam", steps: 6, iterations: 200, fitIterations: 1500 };
  const { error, kept } = await follow({ problem: lowestMode(boundary), ...settings });
  expect(error).toBeLessThan(0.03);
  expect(Math.abs(kept - 1)).toBeLessThan(0.02);
});

test("under the paper's scheme too, which loses 2/M of the mass", async () => {
  const settings = { scheme: "paper", steps: 60, iterations: 60, fitIterations: 800 };
  const { error, kept } = await follow({ problem: lowestMode("dirichlet"), ...settings });
  expect(error).toBeLessThan(0.03);
  expect(Math.abs(kept - (1 - 2 / 60))).toBeLessThan(0.015);
});

test("and in a square", async () => {
  const { error, kept } = await follow({
    problem: { ...lowestMode("dirichlet", 2), slices: ["diagonal"] },
    steps: 6,
    fitIterations: 1000,
    hidden: 30,
  });
  expect(error).toBeLessThan(0.03);
  expect(Math.abs(kept - 1)).toBeLessThan(0.01);
});

test("an electron in SI units is trained in single precision, like any other problem", async () => {
  const { error, warnings } = await follow({ problem: ELECTRON, steps: 30 });
  expect(error).toBeLessThan(0.01);
  expect(warnings.join()).not.toMatch(/precision/);
});

test("a negative ν turns the wave the other way", async () => {
  const problem = { ...lowestMode("dirichlet"), nu: -1, potential: "0.2", exact: "sin(x)*exp(0.3*i*t)" };
  expect((await follow({ problem })).error).toBeLessThan(0.01);
});

test("a packet bounces off a wall, far from where it was first fitted", async () => {
  const problem = { initial: "exp(-(x-4)^2/2+2*i*x)", T: 1.5, window: [-2, 8], boundary: "dirichlet" };
  const { error, kept } = await follow({ problem, steps: 60, hidden: 35, iterations: 2 });
  expect(error).toBeLessThan(0.03);
  expect(Math.abs(kept - 1)).toBeLessThan(0.002);
});
