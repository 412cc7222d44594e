import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { Frame } from "../experiment/results.ts";
import { waveOf } from "../formula/wave.ts";
import type { PosedProblem } from "../problem/problem.ts";
import { slicePositions } from "../problem/slices.ts";
import { judge } from "./verdict.ts";

type Shape = (x: number) => number;

/** The verdict on a run that goes from one shape to another, with a numerical reference if `truth` is given. */
function judged(
  problem: Partial<PosedProblem>,
  from: Shape,
  to: Shape,
  truth?: Shape,
  edge = 0,
): ReturnType<typeof judge> {
  const resolved = resolveExperiment({ version: 3, problem: { window: 3, ...problem } });
  const x = slicePositions(resolved.experiment.problem);
  const frame = (shape: Shape): Frame => ({
    j: 0,
    t: 0,
    estimate: { slices: [waveOf(x.length, (p) => [shape(x[p]), 0])] },
  });
  const reference = truth && { kind: "numerical" as const, uncertainty: 0, at: () => frame(truth).estimate };
  return judge(resolved, { first: frame(from), last: frame(to), edge, reference });
}

const bump: Shape = (x) => Math.exp(-x * x);
const faint: Shape = (x) => 0.01 * bump(x);

test("a solution that decays has not collapsed or lost mass, unless it is a wave", () => {
  const terminal = "exp(-x^2)";
  expect(judged({ terminal, equation: 0.5 }, bump, faint).verdict.level).toBe("unchecked");
  expect(judged({ terminal, equation: "heat" }, bump, faint, faint, 1)).toMatchObject({
    verdict: { level: "good" },
    warnings: [],
  });
  expect(judged({ terminal }, bump, faint).verdict.level).toBe("poor");
});

test("a jump in G is a caution only for a wave", () => {
  const terminal = "abs(x) < 1";
  expect(judged({ terminal, equation: "heat" }, bump, bump, bump).verdict.level).toBe("good");
  expect(judged({ terminal }, bump, bump, bump).verdict.level).toBe("fair");
});

test("an error in the middle, where heat is small, is noted and does not fail the run", () => {
  const price: Shape = (x) => Math.exp(x);
  const { verdict, warnings } = judged(
    { terminal: "exp(x)", equation: "heat" },
    price,
    (x) => price(x) + 0.15 * bump(x),
    price,
  );
  expect(verdict.level).toBe("good");
  expect(warnings.join()).toMatch(/solution is small, and the estimate is 15% off/);
});

test("a forward heat problem that fails is not called ψ", () => {
  const { warnings } = judged({ initial: "exp(-x^2)", equation: "heat" }, bump, faint, bump);
  expect(warnings[0]).toMatch(/^The estimate is 99% away/);
  // The remedy is given once.
  expect(warnings[1]).toMatch(/collapsed.*loss small\.$/);
});
