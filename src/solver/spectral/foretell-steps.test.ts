import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { solverSettings } from "../../experiment/solver-settings.ts";
import { field } from "../../formula/emit/field.ts";
import { difference, mass } from "../../formula/wave.ts";
import { toEquation } from "../../problem/equation.ts";
import { shownPoints } from "../../problem/slices.ts";
import { solve } from "../../run/solve.ts";
import { SPECTRAL } from "./method.ts";

function posed(problem, version = 3) {
  const { experiment } = resolveExperiment({ version, method: "least-squares", problem });
  return [toEquation(experiment.problem), solverSettings(experiment), shownPoints(experiment.problem)];
}

/** Choose M, and walk. */
async function solved(problem, version) {
  const [equation, settings, shown] = posed(problem, version);
  const { chooseSteps, walk } = await SPECTRAL.load();
  const trials = new Set();
  const choosing = chooseSteps(equation, settings, shown);
  let next = await choosing.next();
  for (; !next.done; next = await choosing.next()) trials.add(next.value.activity);
  const { change } = next.value;
  const warnings = [];
  let end;
  for await (const progress of walk(equation, { ...settings, ...change }, shown, { stride: change.steps })) {
    if (progress.kind === "step") end = progress.values;
    if (progress.kind === "warning") warnings.push(progress.message);
  }
  return { ...next.value, trials: trials.size, end, warnings };
}

/** From the wave that a formula gives, on the same window. */
function errorOf(end, problem, formula) {
  const [{ terminal, T }, , shown] = posed({ ...problem, initial: formula });
  const truth = field(terminal)(shown, T);
  return Math.sqrt(mass(difference(end, truth)) / mass(truth));
}

const WALLED = { boundary: "dirichlet" };

test.each([
  [
    "a packet that revives in a box",
    { ...WALLED, initial: "exp(-(x-0.4)^2/0.02)*sin(pi*x)", T: "4/pi", window: [0, 1] },
    "exp(-(x-0.4)^2/0.02)*sin(pi*x)",
    0,
  ],
  [
    "a packet that swings for two periods",
    { initial: "exp(-(x-3)^2/2)", potential: "x^2/2", T: "4*pi", window: 8 },
    "exp(-(x-3)^2/2)",
    2,
  ],
])("%s gets about half of the tolerance", async (_, problem, formula, trials) => {
  const found = await solved(problem);
  const error = errorOf(found.end, problem, formula);
  expect(error).toBeLessThan(0.004);
  expect(error).toBeGreaterThan(0.001);
  expect(found.trials).toBe(trials);
});

test.each([
  ["1s", "x*exp(-x)", "-1/x", "exp(2*i)"],
  ["2p", "x^2*exp(-x/2)", "-1/x+1/x^2", "exp(i/2)"],
])("hydrogen's %s turns at its own energy beside the pole", async (_, initial, potential, turn) => {
  const problem = { ...WALLED, initial, potential, T: 4, window: [0, 30] };
  const { end, warnings } = await solved(problem);
  expect(errorOf(end, problem, `${initial}*${turn}`)).toBeLessThan(0.005);
  expect(warnings).toEqual([]);
});

test("a trace of G high on a steep wall does not spoil the wave", async () => {
  // The ground state of this Morse well has the energy −9/8.
  const state = "exp(-2*exp(-x)-1.5*x)";
  const problem = {
    ...WALLED,
    initial: `${state}+1e-6*exp(-(x+10)^2)`,
    potential: "2*exp(-2*x)-4*exp(-x)",
    T: 2,
    window: 14,
  };
  const { end } = await solved(problem);
  expect(errorOf(end, problem, `${state}*exp(9*i/4)`)).toBeLessThan(0.005);
});

test("a kick turns the phase by its area, in a train too long for the scan of f", async () => {
  const problem = {
    initial: "1",
    potential: "exp(-((mod(t,1)-0.5)/0.02)^2)/(0.02*sqrt(pi))",
    T: 40,
    window: "pi",
    boundary: "periodic",
  };
  const { end, change } = await solved(problem);
  expect(errorOf(end, problem, "exp(-40*i)")).toBeLessThan(0.005);
  expect(change.steps).toBeLessThan(20_000);
});

test("version 2 keeps the M of its release", async () => {
  const problem = { initial: "exp(-(x-3)^2/2)", potential: "x^2/2", T: "pi", window: 8 };
  expect((await solved(problem, 2)).change).toEqual({ steps: 629, order: "second" });
});

test("with M set by hand, the box does not hide the second order", async () => {
  const [coarse, fine] = await Promise.all(
    [128, 512].map((steps) =>
      solve({ version: 3, example: "soliton", method: "least-squares", scheme: "symmetric", steps }),
    ),
  );
  expect(coarse.slices[0].relativeError / fine.slices[0].relativeError).toBeGreaterThan(12);
});
