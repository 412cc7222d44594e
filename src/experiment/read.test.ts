import { expect, test } from "vitest";
import { readField } from "./fields.ts";
import { readExperiment, strictly } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { salvage } from "./salvage.ts";
import { PROBLEM_NUMBERS, SETTINGS } from "./settings.ts";

const resolve = (given) => resolveExperiment(strictly(readExperiment(given)));

test("a value out of range is named with its range, and the other settings stay", () => {
  const { value, faults } = readExperiment({
    example: "soliton",
    steps: 200_001,
    seed: 7,
    problem: { dimension: 257, T: 2 },
  });
  expect(value).toEqual({ example: "soliton", seed: 7, problem: { T: 2 }, ignored: ["dimension"] });
  expect(faults).toEqual([
    expect.stringMatching(/^steps.*1 to 200,000/),
    expect.stringMatching(/^dimension.*1 to 256/),
  ]);
});

test.each([
  ["steps", 2.5],
  ["steps", true],
  ["steps", ""],
  ["seed", -1],
  ["learningRate", 0],
  ["batch", 2 ** 20 + 1],
  ["scheme", "euler"],
  ["version", 99],
  ["problem", []],
])("%s: %j is refused", (key, value) =>
  expect(readExperiment({ example: "soliton", [key]: value }).faults).toEqual([expect.stringContaining(key)]),
);

test("an unknown field is named with the nearest known one", () => {
  const { warnings } = readExperiment({
    example: "soliton",
    setps: 3,
    M: 3,
    nu: 2,
    problem: { termnal: "x" },
  });
  expect(warnings).toEqual(
    [/setps.*steps/, /“M”.*steps/, /nu belongs inside problem/, /termnal.*terminal/].map((text) =>
      expect.stringMatching(text),
    ),
  );
});

test.each([
  ["4,096", 4096],
  ["4 096", 4096],
  ["4\u202f096", 4096],
  ["4.096", 4096],
  [" 1e3 ", 1000],
  ["245,760", 245_760],
  ["1,048,576", 2 ** 20],
  ["64.0", 64],
])("a batch of %s", (text, value) => expect(readField("batch", SETTINGS.batch, text)).toBe(value));

test.each([
  ["0,001", 0.001],
  ["1e-3", 0.001],
  ["1,5E−3", 0.0015],
  [".5", 0.5],
  ["2,500", 2.5],
])("a learning rate of %s", (text, value) =>
  expect(readField("learningRate", SETTINGS.learningRate, text)).toBe(value),
);

test("a number with two readings that both fit is refused", () => {
  expect(() => readField("T", PROBLEM_NUMBERS.T, "1,500")).toThrow(/ambiguous.*1.5 or 1500/);
});

test("fields override the preset, and a problem overrides single fields of its example", () => {
  const { experiment } = resolve({
    example: "plane-wave-48d",
    preset: "published",
    batch: 64,
    problem: { dimension: 7, nu: 2 },
  });
  expect(experiment).toMatchObject({
    batch: 64,
    network: "paper",
    problem: { dimension: 7, nu: 2, T: 0.5, exact: expect.any(String) },
  });
});

test("an example's exact solution is dropped once it no longer solves the equation", () => {
  const { experiment, warnings } = resolve({ example: "soliton", problem: { nu: 2 } });
  expect([experiment.problem.exact, warnings]).toEqual([undefined, []]);
});

test("a full experiment resolves to itself", () => {
  for (const given of [
    { example: "soliton", problem: { nu: 2 } },
    { problem: { terminal: "sech(x)" } },
    { example: "kink" },
  ]) {
    const { experiment } = resolve(given);
    expect(resolve(JSON.parse(JSON.stringify(experiment))).experiment).toEqual(experiment);
  }
});

test.each([
  [{}, /needs an example or a problem/],
  [{ problem: { driver: "u" } }, /needs a terminal value/],
  [{ problem: { terminal: "1/x" } }, /terminal.*not finite at x = 0/],
  [{ problem: { terminal: "1/(x-0.123)" } }, /not finite at x = 0.123/],
  [{ problem: { terminal: "exp(x^6)" } }, /not finite/],
  [{ problem: { terminal: "1", driver: "u/x" } }, /driver.*not finite/],
  [{ problem: { terminal: "u" } }, /terminal.*Only the driver/],
  [{ problem: { terminal: "x", dimension: 4 } }, /bare x/],
])("%j is refused", (given, cause) => expect(() => resolve(given)).toThrow(cause));

test("salvage keeps whatever can still be run", () => {
  const { value, faults } = salvage({ seed: 3, problem: { terminal: "sech(x)", driver: "k*u", T: 2 } });
  expect(value).toEqual({ seed: 3, problem: { terminal: "sech(x)", T: 2 }, ignored: ["driver"] });
  expect(faults).toEqual([expect.stringMatching(/k has no value.*k\*u/)]);
  expect(
    salvage({ method: "least-squares", problem: { dimension: 5, terminal: "exp(-sum(x^2))" } }).value.method,
  ).toBe("adam");
  expect(salvage({ example: "soliton", problem: { dimension: 5, T: 2 } }).value).toEqual({
    example: "soliton",
    problem: { T: 2 },
    ignored: ["dimension"],
  });
});
