import { expect, test } from "vitest";
import { field } from "../../formula/emit/field.ts";
import { toEquation } from "../../problem/equation.ts";
import { shownPoints, toCurves } from "../../problem/slices.ts";
import { solve } from "../../run/solve.ts";
import { readLink, writeLink } from "../links/link.ts";
import { resolveExperiment } from "../resolve.ts";
import { checkQuestion, physicalResult } from "./physical-result.ts";
import { readSweep } from "./sweep.ts";

test("a moving soliton ends with mass 2, mean energy (k² − 1/3)/2, and half its mass past kT", async () => {
  const problem = {
    initial: "sech(x)*exp(2*i*x)",
    exact: "sech(x-2*t)*exp(2*i*x-1.5*i*t)",
    g: -1,
    T: 0.5,
    window: 10,
  };
  let last;
  const { experiment } = await solve(
    { version: 2, problem, method: "least-squares", steps: 100 },
    { onEvent: ({ frame }) => (last = frame ?? last) },
  );
  for (const [result, expected] of Object.entries({ mass: 2, energy: 11 / 6, share: 0.5 })) {
    const { value, reference } = physicalResult(experiment.problem, last, { result, marker: 1 });
    expect(value).toBeCloseTo(expected, 2);
    expect(reference).toBeCloseTo(expected, 3);
  }
  const unchecked = { ...last, reference: undefined };
  expect(physicalResult(experiment.problem, unchecked, { result: "mass" }).reference).toBeNull();
});

test("a sweep asks for a result only if its file or link does", () => {
  const experiment = { version: 2, example: "barrier" };
  expect(readSweep({ experiment }).value).not.toHaveProperty("question");
  expect(readSweep({ experiment, result: "share", marker: -2 })).toMatchObject({
    value: { question: { result: "share", marker: -2 } },
    warnings: [],
  });
  expect(() => readSweep({ experiment, result: "spin" })).toThrow(/result.*energy/);
  const view = { screen: "compare", vary: "V0:1,2", result: "share", marker: 1.5 };
  expect(readLink(`#${writeLink({ experiment, view })}`).value.view).toEqual({ ...view, study: "sweep" });
});

test("a question that no run could answer is refused with its cause", () => {
  const ask = (example, question) => () =>
    checkQuestion(resolveExperiment({ version: 2, example }).experiment.problem, question);
  expect(ask("barrier", { result: "share", marker: 11 })).toThrow(/from -10 to 10/);
  expect(ask("plane-wave-48d", { result: "mass" })).toThrow(/one or two dimensions/);
});

test("heat gives u in the middle of the window, and refuses a wave's results", () => {
  const { problem } = resolveExperiment({
    problem: { equation: "heat", terminal: "-3+x", window: [1, 3] },
  }).experiment;
  const estimate = toCurves(field(toEquation(problem).terminal)(shownPoints(problem), problem.T), problem);
  const last = { j: 0, t: 0, estimate };
  expect(physicalResult(problem, last, { result: "value" }).value).toBeCloseTo(-1, 12);
  expect(physicalResult(problem, last, { result: "mass" }).value).toBeNull();
  expect(() => checkQuestion(problem, { result: "energy" })).toThrow(/belongs to a wave.*value/);
});
