// What a run makes of a solver's own estimate and walkers. The solver is scripted, so that every figure is known.
import { afterEach, expect, test, vi } from "vitest";
import { readResultsFile, toResultsFile } from "../experiment/files/results-file.ts";
import { densityOf } from "../experiment/walker-summary.ts";
import { field } from "../formula/emit/field.ts";
import { scaleWave } from "../formula/wave.ts";
import { normal, seedKey } from "../numerics/random.ts";
import { POOLED } from "../solver/pooled/method.ts";
import { DivergenceError } from "../solver/walk.ts";
import { solve } from "./solve.ts";

const COUPLED = {
  dimension: 5,
  T: 1,
  window: [-2, 4],
  initial: "exp(-sum(x^2)/2)",
  potential: "x1*sum(x^2)",
};

/** A wave that stays as it is but for a factor, with these estimates. The walk is lost where they run out. */
async function scripted(problem, estimates, factor = 1) {
  // x1 has width 2 about the middle of the window, and the others width 1/2.
  const x = new Float64Array(5000).map((_, n) => normal(seedKey(1), n) * (n % 5 ? 0.5 : 2));
  const walkers = { dimension: 5, x };
  vi.spyOn(POOLED, "load").mockResolvedValue({
    evaluate: undefined,
    async *walk({ terminal, T }, _, shown) {
      const values = scaleWave(field(terminal)(shown, T), factor);
      for (const [n, estimatedError] of estimates.entries())
        yield { kind: "step", j: 3 - n, values, walkers, estimatedError };
      if (estimates.length < 4) throw new DivergenceError("Lost.");
    },
  });
  const frames = [];
  const onEvent = (event) => event.kind === "frame" && frames.push(event.frame);
  return { results: await solve({ version: 2, problem, network: "pooled", steps: 4 }, { onEvent }), frames };
}

afterEach(() => void vi.restoreAllMocks());

test("a small estimate is called one, even where the peak falls as the wave spreads", async () => {
  const { results } = await scripted(COUPLED, [0.001, 0.002, 0.003, 0.004], 0.01);
  expect(results).toMatchObject({ reference: null, estimatedError: 0.004, verdict: { level: "unchecked" } });
  expect(results.verdict.summary).toMatch(/^Estimated error: 0.4%/);
  expect(results.untrustedFrom).toBeUndefined();
});

test.each([
  [COUPLED, 0.75, "from t = 0.75 on"],
  [{ dimension: 5, T: 1, terminal: "exp(-sum(x^2))", driver: "abs(u)*u" }, 0.25, "from t = 0.25 back to 0"],
  [
    { dimension: 5, T: 1, initial: "exp(-sum(x^2)/2)", potential: "sum(x^2)/2-d/2" },
    0.75,
    "from t = 0.75 on",
  ],
])("a large one gives the time on the problem's own clock: %j", async (problem, untrustedFrom, words) => {
  const { results } = await scripted(problem, [0.01, 0.04, 0.06, 0.2]);
  expect(results).toMatchObject({
    untrustedFrom,
    verdict: { level: "poor", summary: `Do not trust this run ${words}.` },
  });
  expect(results.warnings.join()).toContain(`not to be trusted ${words}`);
});

test("a lost wave gives the time", () =>
  expect(scripted(COUPLED, [0.01, 0.3])).rejects.toThrow(
    /^Lost. There is no answer from t = 0.75 on.*trusted from t = 0.5 on/,
  ));

test("only alike coordinates are pooled, and a results file keeps them with the estimates", async () => {
  const run = await scripted(COUPLED, [0.01, 0.04, 0.06, 0.2]);
  const { spreads } = run.frames[4].walkers;
  expect(spreads).toMatchObject([
    { mean: expect.closeTo(1, 0), width: expect.closeTo(2, 0) },
    { mean: expect.closeTo(1, 1), width: expect.closeTo(0.5, 1) },
  ]);
  expect(Math.max(...densityOf(spreads[1]).density)).toBeCloseTo(2 / Math.sqrt(2 * Math.PI), 1);

  const { results, frames } = readResultsFile(JSON.parse(JSON.stringify(toResultsFile(run)))).value;
  expect(results).toMatchObject({ estimatedError: 0.2, untrustedFrom: 0.75 });
  const kept = ({ estimatedError, walkers }) => ({ estimatedError, walkers });
  expect(frames.map(kept)).toEqual(run.frames.map(kept));
});
