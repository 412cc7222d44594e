import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { difference, mass, pointsFrom } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { toEquation } from "../../problem/equation.ts";
import { sizingFor, walkInBox } from "./walk.ts";

const STEPS = 300;
const SHOWN = pointsFrom(range(41).map((n) => [n / 5 - 4]));

async function walk(problem, change, sizingOf) {
  const experiment = { version: 3, method: "least-squares", problem: { dimension: 1, ...problem } };
  const equation = toEquation(resolveExperiment(experiment).experiment.problem);
  const settings = { scheme: "symmetric", order: "second", steps: STEPS, tolerance: 0.01, ...change };
  const sizing = sizingOf?.() ?? sizingFor(equation, settings.tolerance);
  const taken = [];
  const frames = [];
  const drawn = { of: "u", at: () => SHOWN, onModes: (j) => taken.push(j) };
  const walking = walkInBox(equation, settings, sizing, drawn);
  let next = await walking.next();
  for (; !next.done; next = await walking.next())
    if (next.value.kind === "step") frames.push({ ...next.value, after: taken.length });
  return { first: sizing.first, last: next.value, taken, frames, end: frames.at(-1).values };
}

const inOneBox = (first) => () => ({ first, after: () => undefined });
const gap = (found, expected) => Math.sqrt(mass(difference(found, expected)) / mass(expected));

/** It speeds up as it falls. */
const FALLING = { initial: "exp(-(x-3)^2)", potential: "8*x^2", T: 0.4, window: 8 };
/** It swings out of the window, and comes back. */
const SWINGING = { initial: "exp(-x^2/2+7*i*x)", potential: "x^2/2", T: 3, window: 4 };

test.each([
  ["finer", FALLING, {}, "modes"],
  ["finer", FALLING, { scheme: "paper", steps: 3000 }, "modes"],
  ["finer", FALLING, { order: "fourth" }, "modes"],
  ["wider", SWINGING, {}, "pads"],
])("a wave is carried into a %s box: %j %j", async (_, problem, change, grown) => {
  const steps = change.steps ?? STEPS;
  const { first, last, taken, frames, end } = await walk(problem, { ...change, carriesStrainedWaves: true });
  expect(last[grown][0]).toBeGreaterThan(first[grown][0]);
  expect(gap(end, (await walk(problem, change, inOneBox(last))).end)).toBeLessThan(5e-4);
  expect(taken.length).toBeLessThan(1.15 * steps);
  expect(frames.map(({ j }) => j)).toEqual(range(steps).reverse());
  expect(frames[0].after).toBeLessThan(steps / 10);
});

test("under a loose tolerance, a released version still ends as if it had had its last box all along", async () => {
  const barrier = { initial: "exp(-(x+4)^2+4*i*x)", potential: "10*(abs(x)<0.5)", T: 1.5, window: 8 };
  const { first, last, frames, end } = await walk(barrier, { tolerance: 0.1 });
  expect(last.modes[0]).toBeGreaterThan(first.modes[0]);
  expect(gap(end, (await walk(barrier, {}, inOneBox(last))).end)).toBeLessThan(5e-4);
  expect(frames.map(({ j }) => j)).toEqual(range(STEPS).reverse());
});
