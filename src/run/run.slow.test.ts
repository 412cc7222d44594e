import { describe, expect, test } from "vitest";
import { curvesCsv } from "../experiment/files/csv.ts";
import { readResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { MOST_STEPS } from "../solver/settings.ts";
import { adviseOnChecking, remedyFor } from "./advice.ts";
import { findJump } from "./jumps.ts";
import { solve } from "./solve.ts";

const RING = { initial: "1+0.5*cos(x)", potential: "cos(x)", window: [0, "2pi"], boundary: "periodic", T: 1 };
const fit = (problem, settings = {}) => ({ problem, method: "least-squares", ...settings });

async function watch(experiment) {
  const events = [];
  const results = await solve(experiment, { onEvent: (event) => events.push(event) });
  const frames = events.flatMap(({ frame }) => frame ?? []);
  return { results, events, frames, kinds: events.map(({ kind }) => kind) };
}

test("a measured M is announced before any frame, and the results' experiment repeats the run", async () => {
  const { results, events, frames, kinds } = await watch(fit(RING, { tolerance: 1e-5 }));
  const { experiment } = events.find(({ kind }) => kind === "chosen");
  expect(kinds.indexOf("chosen")).toBeLessThan(kinds.indexOf("frame"));
  expect(results.experiment).toEqual(experiment);
  expect(frames[0].j).toBe(experiment.steps);
  const again = await watch(JSON.parse(JSON.stringify(experiment)));
  expect(again.kinds).not.toContain("choosing");
  expect({ ...again.results, seconds: 0, totalSeconds: 0 }).toEqual({
    ...results,
    seconds: 0,
    totalSeconds: 0,
  });
});

test("a long run keeps some of its steps, which outlast a file and get their references afterwards", async () => {
  const { results, events, frames, kinds } = await watch(fit(RING, { steps: 1601 }));
  const steps = frames.map(({ j }) => j);
  expect([steps.length, ...steps.slice(0, 3), steps.at(-1)]).toEqual([535, 1601, 1599, 1596, 0]);
  expect(kinds.lastIndexOf("frame")).toBeLessThan(kinds.indexOf("checking"));
  const { earlier } = events.find(({ kind }) => kind === "referenced");
  for (const { j, estimate } of frames)
    expect(earlier.get(j).slices[0].re[0]).toBeCloseTo(estimate.slices[0].re[0], 3);

  const some = [frames[0], frames[1], frames.at(-1)];
  const file = JSON.parse(JSON.stringify(toResultsFile({ results, frames: some })));
  expect(readResultsFile(file).value.frames.map(({ t }) => t)).toEqual([0, 2 / 1601, 1]);
  const rows = curvesCsv(results.experiment, some).trim().split("\r\n");
  expect(rows[0]).toBe("step,t,slice,s,psi_re,psi_im,reference_re,reference_im");
  expect([rows[1], rows.at(-1)]).toEqual([
    expect.stringMatching(/^0,0,axis,0,1.5,/),
    expect.stringMatching(/^1601,1,axis,6.28/),
  ]);
});

test("in version 1, every frame carries its numerical reference", async () => {
  const { frames } = await watch(fit({ terminal: "exp(-x^2)" }, { steps: 3 }));
  expect(frames.map(({ reference }) => reference?.slices.length)).toEqual([1, 1, 1, 1]);
});

describe("the verdict", () => {
  test("speaks of ψ at the final time, and says that the tolerance was missed", async () => {
    const { verdict, warnings } = await solve(fit({ ...RING, T: 3 }, { steps: 2, tolerance: 0.001 }));
    expect(verdict.level).toBe("poor");
    // The remedy is given once.
    expect(warnings).toEqual([
      expect.stringMatching(/ψ is .* at t = 3\. Raise the time steps/),
      expect.stringMatching(/over the tolerance of 0.1%\.$/),
    ]);
  });

  test.each([
    ["has left", { initial: "exp(-x^2+6*i*x)", T: 1.5 }, true],
    ["stays", { initial: "exp(-x^2+6*i*x)", T: 0.2 }, false],
    ["is absorbed", { initial: "exp(i*x)", potential: "-i", T: 1 }, false],
  ])("tells whether most of the wave is gone, when it %s", async (_, problem, gone) => {
    const { warnings } = await solve(fit(problem, { steps: 40 }));
    expect(warnings.some((warning) => warning.includes("has left the window"))).toBe(gone);
  });

  test.each([
    [{ initial: "abs(x-3)<1", window: [0, 10] }, "initial", [2, 4]],
    [{ initial: "exp(-x^2)", potential: "x^2+3*(x>1.2345)" }, "potential", [1.2345]],
    [{ initial: "exp(-abs(x)+50*i*x)", potential: "tanh(1000*x)" }, undefined, []],
  ])("finds a jump, and takes no corner or steep slope for one: %j", (given, key, places) => {
    const jump = findJump(resolveExperiment({ problem: given }).experiment.problem, 1);
    expect(jump?.key).toBe(key);
    if (jump) expect(places).toContainEqual(expect.closeTo(jump.s, 4));
  });

  test("advises no M past the limit", () => {
    const { experiment } = resolveExperiment(fit(RING, { steps: MOST_STEPS }));
    expect(remedyFor(experiment)).toBe("M is at its limit, so shorten T.");
    expect(adviseOnChecking(experiment)).toContain("half the time steps");
  });
});
