import { expect, test } from "vitest";
import { methodOf, METHODS } from "../../solver/methods.ts";
import { SPECTRAL } from "../../solver/spectral/method.ts";
import { resolveExperiment } from "../resolve.ts";
import { runKey } from "../run-key.ts";
import { expectedSeconds } from "./expected-seconds.ts";
import { planRace } from "./race.ts";

test.each(["soliton", "barrier", "springs"])(
  "every solver races on %s or says why not, quickest first",
  (example) => {
    const { entrants, refusals } = planRace({ version: 2, example });
    const runs = entrants.map((entrant) => resolveExperiment(entrant));
    const entered = new Set(runs.map(({ experiment }) => methodOf(experiment)));
    for (const solver of METHODS)
      expect(entered.has(solver)).toBe(!refusals.some((refusal) => refusal.solver === solver));
    expect(new Set(runs.map(({ experiment }) => runKey(experiment))).size).toBe(runs.length);
    const seconds = runs.map(expectedSeconds);
    expect(seconds).toEqual(seconds.toSorted((a, b) => a - b));
  },
);

test("on tunnelling the exact fit goes first, and the gated network last", () => {
  const methods = planRace({ version: 2, example: "barrier" }).entrants.map(({ method }) => method);
  expect([methods[0], methods.at(-1)]).toEqual(["least-squares", "adam"]);
});

test("the exact fit sits out 48 particles, and says why", () => {
  expect(planRace({ version: 2, example: "springs" }).refusals).toContainEqual({
    solver: SPECTRAL,
    reason: expect.stringContaining("more than three directions"),
  });
});

test("a race takes the problem, and none of the settings beside it", () => {
  const posed = { version: 2, example: "barrier", problem: { T: 1 } };
  const race = planRace({ ...posed, steps: 3, learningRate: 0.1, network: "shared" });
  expect(race).toEqual(planRace(posed));
  for (const entrant of race.entrants) expect(resolveExperiment(entrant).experiment.problem.T).toBe(1);
});
