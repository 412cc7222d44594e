import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { builtCommand } from "./fixtures/built.ts";

const COMMAND = builtCommand();
const backwave = (args, input = "") =>
  spawnSync(process.execPath, [COMMAND, ...args], { input, encoding: "utf8" });

test("solve prints the results format on stdout, and warnings on stderr", () => {
  const experiment = { example: "soliton", steps: 2, iterations: 3, fitIterations: 3, sead: 1 };
  const { status, stdout, stderr } = backwave(["solve", "-"], JSON.stringify(experiment));
  expect(status).toBe(0);
  const results = JSON.parse(stdout);
  expect(results).toMatchObject({
    version: 1,
    backend: "wasm",
    experiment: { steps: 2, hidden: 31, problem: { T: 0.5 } },
  });
  expect(results.origin.exact).toEqual([expect.closeTo(1 / Math.cosh(0.5), 12), 0]);
  expect(results.slices).toMatchObject([
    { name: "axis", s: { length: 201 }, re: { length: 201 }, im: { length: 201 } },
  ]);
  expect(results.warnings[0]).toMatch(/sead.*seed/);
  expect(stderr).toContain(results.warnings[0]);
});

test.each([
  [["solve", "-"], '{"example":"soliton","steps":0}', /steps.*1 to 200,000/],
  [["solve", "-"], '{"problem":{"initial":"k","parameters":{"k":null}}}', /parameter k.*not “null”/],
  [["solve", "-"], '{"example":\n"soliton"', /line 2/],
  [["solve", "-"], '[{"experiment":{"example":"soliton"}}]', /list of runs.*sweep command/],
  [["solve", "-"], '{"experiment":{"example":"soliton"},"seeds":2}', /a sweep.*sweep command/],
  [["solve", "missing.json"], "", /no such file/],
  [["sweep", "-", "--jobs", "0"], "", /--jobs must be a whole number from 1.*not “0”/],
  [["solve"], "", /missing required argument/],
])("bad input exits with 2 and one line: %j %j", (args, input, cause) => {
  const { status, stdout, stderr } = backwave(args, input);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr.trim().split("\n")).toEqual([expect.stringMatching(cause)]);
});

test("a run that diverges exits with 1", () => {
  const { status, stderr } = backwave(
    ["solve", "-"],
    '{"example":"soliton","learningRate":500,"fitIterations":1}',
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/diverged.*learning rate/);
});

test("sweep prints a line for each run, and goes on past one that diverges", () => {
  const experiment = { example: "soliton", steps: 3, iterations: 8, fitIterations: 1, batch: 8 };
  const { status, stdout } = backwave(
    ["sweep", "-"],
    JSON.stringify({ experiment, vary: { learningRate: [500, 0.001] }, seeds: 2 }),
  );
  const lines = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(
    lines.map(({ experiment, diverged, slices }) => [experiment.seed, diverged, slices?.length]),
  ).toEqual([
    [1, true, undefined],
    [1, undefined, 1],
    [2, true, undefined],
    [2, undefined, 1],
  ]);
  expect(status).toBe(1);
});
