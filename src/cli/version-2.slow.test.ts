import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";

const backwave = (args, input = "") =>
  spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", ...args], { input, encoding: "utf8" });

test("a fenced sweep varies a parameter, and measures each run's M", () => {
  const problem = {
    parameters: { k: 1 },
    initial: "sin(k*x)",
    window: [0, "pi"],
    boundary: "dirichlet",
    T: 1,
  };
  const sweep = { experiment: { problem, method: "least-squares" }, vary: { k: [1, 9] } };
  const { status, stdout } = backwave(["sweep", "-"], `Try:\n~~~json\n${JSON.stringify(sweep)}\n~~~\n`);
  expect(status).toBe(0);
  const runs = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(runs.map(({ warnings }) => warnings)).toEqual([[], []]);
  // At x = π/2, both modes are exp(−i k² t / 2).
  [1, 9].forEach((k, n) => {
    const [re, im] = runs[n].origin.estimate;
    expect(Math.hypot(re - Math.cos(k ** 2 / 2), im + Math.sin(k ** 2 / 2))).toBeLessThan(0.005);
  });
  expect(runs[1].experiment.steps).toBeGreaterThan(runs[0].experiment.steps);
});

test("a doubt about the problem is told once, before the wait", () => {
  const experiment = { version: 2, problem: { initial: "sech(t)", T: 1 }, method: "least-squares" };
  const { stderr } = backwave(["solve", "-"], JSON.stringify(experiment));
  expect(stderr).toMatch(/^Warning: initial depends on t/);
  expect(stderr.match(/Warning: initial depends on t/g)).toHaveLength(1);
});
