import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { runKey } from "../experiment/run-key.ts";
import { withSolver } from "../experiment/solver-choice.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { shownPoints } from "../problem/slices.ts";
import { solve } from "../run/solve.ts";
import { methodOf, METHODS } from "./methods.ts";

describe("a method made of one new file and one line in the table", () => {
  let copy;
  beforeAll(() => {
    copy = mkdtempSync(join(tmpdir(), "backwave-method-"));
    for (const path of ["src", "package.json"]) cpSync(path, join(copy, path), { recursive: true });
    symlinkSync(resolve("node_modules"), join(copy, "node_modules"));
    const table = join(copy, "src/solver/methods.ts");
    const line = '  (await import("./fixtures/standstill.ts")).STANDSTILL,\n';
    writeFileSync(table, readFileSync(table, "utf8").replace("] as const", `${line}] as const`));
  });
  afterAll(() => rmSync(copy, { recursive: true }));

  const node = (args, input) =>
    spawnSync(process.execPath, ["--import", "tsx", ...args], {
      cwd: copy,
      input: JSON.stringify(input),
      encoding: "utf8",
    });
  const experiment = { version: 2, example: "plane-wave", method: "standstill" };
  // The true wave turns by T, and G does not turn at all.
  const errorAt = (T) => expect.closeTo(2 * Math.sin(T / 2), 9);

  test("runs from a link", () => {
    const program = `
      import { readLink } from "./src/experiment/links/link.ts";
      import { solve } from "./src/run/solve.ts";
      const { value, faults } = readLink("#example=plane-wave&method=standstill&steps=3&v=2");
      console.log(JSON.stringify({ faults, error: (await solve(value.experiment)).origin.relativeError }));`;
    expect(JSON.parse(node(["--input-type=module", "-e", program]).stdout)).toEqual({
      faults: [],
      error: errorAt(0.5),
    });
  });

  test("runs in a sweep, beside another method", () => {
    const { stdout } = node(["src/cli/main.ts", "sweep", "-"], {
      experiment,
      vary: { method: ["standstill", "least-squares"], T: [1] },
    });
    const errors = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).origin.relativeError);
    expect(errors).toEqual([errorAt(1), expect.closeTo(0, 1)]);
  });

  test("runs on the command line, where its own remedy and objection are heard", () => {
    const solved = JSON.parse(node(["src/cli/main.ts", "solve", "-"], experiment).stdout);
    expect([solved.origin.relativeError, solved.warnings]).toEqual([
      errorAt(0.5),
      [expect.stringMatching(/Choose another method/)],
    ]);
    const refused = node(["src/cli/main.ts", "solve", "-"], { ...experiment, example: "packet-2d" });
    expect([refused.status, refused.stderr]).toEqual([2, expect.stringMatching(/takes one dimension/)]);
  });
});

test("a cache key names its fields, and changes with the method's revision", () => {
  const { experiment } = resolveExperiment({ example: "kink", steps: 7 });
  const before = runKey(experiment);
  expect(JSON.parse(before)).toMatchObject({ settings: { steps: 7 }, problem: { T: 0.25 } });
  expect(
    runKey({ ...experiment, problem: Object.fromEntries(Object.entries(experiment.problem).reverse()) }),
  ).toBe(before);
  methodOf(experiment).revision++;
  const after = runKey(experiment);
  methodOf(experiment).revision--;
  expect(after).not.toBe(before);
});

test.each(["shared", "paper"])("the units of the %s network add up to the plotted U", async (network) => {
  let frame;
  const { experiment } = await solve(
    {
      problem: { terminal: "3*sech(x/4)*exp(i*x)", window: 20 },
      network,
      scheme: "paper",
      steps: 1,
      iterations: 2,
      fitIterations: 2,
    },
    { onEvent: (event) => (frame = event.frame ?? frame) },
  );
  const { problem } = experiment;
  const { units } = await methodOf(experiment).load();
  const { bias, shares } = units(
    toEquation(problem),
    solverSettings(experiment),
    frame.weights,
    shownPoints(problem),
  );
  ["re", "im"].forEach((part, n) =>
    frame.estimate.slices[0][part].forEach((value, p) =>
      expect(shares.reduce((sum, share) => sum + share[part][p], bias[n])).toBeCloseTo(value, 10),
    ),
  );
});

test.each(METHODS)("a run tells $label its own settings, and never the exact solution", async (method) => {
  // Only the exact solution has these digits.
  const exact = "exp(i*(x1 + (1 - 0.5)*(t - 0.123456789 + 0.123456789 - 0.25)))";
  const problem = { dimension: 1, nu: 1, T: 0.25, terminal: "exp(i*x1)", driver: "0", exact };
  const heard = [];
  class Stop extends Error {}
  const load = vi.spyOn(method, "load").mockResolvedValue({
    // eslint-disable-next-line require-yield
    async *chooseSteps(...told) {
      heard.push(told);
      return { change: {} };
    },
    walk(...told) {
      heard.push(told);
      throw new Stop();
    },
  });
  await expect(solve(withSolver({ version: 2, problem }, method))).rejects.toThrow(Stop);
  load.mockRestore();
  expect(heard).not.toHaveLength(0);
  for (const [, settings] of heard)
    expect(Object.keys(settings)).toEqual([...method.settings, "fitHasOwnStream"]);
  expect(JSON.stringify(heard)).not.toContain("123456789");
});
