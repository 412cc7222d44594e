import { expect, test } from "vitest";
import { planRuns } from "./sweep-input.ts";

const barrier = { example: "barrier", method: "least-squares", steps: 7 };

test("each run of an exported list keeps its own version, settings and physical result", () => {
  const runs = planRuns([
    { version: 2, experiment: barrier, seconds: 1, physical: { result: "share", marker: 1, value: 0.5 } },
    { version: 1, experiment: { example: "soliton", steps: 3, seed: 4 }, diverged: true },
  ]);
  expect(runs.map(({ resolved }) => resolved.experiment)).toMatchObject([
    { version: 2, ...barrier },
    { version: 1, example: "soliton", steps: 3, seed: 4 },
  ]);
  expect(runs.map(({ question }) => question)).toEqual([{ result: "share", marker: 1 }, undefined]);
  expect(runs.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test.each([
  [[], /no runs/],
  [[{ experiment: barrier, refused: true }], /no runs/],
  [[{ experiment: barrier }, null], /^Run 2 in the list.*no "experiment"/],
  [[{ experiment: { ...barrier, steps: 0 } }], /^Run 1 in the list.*steps/],
  [barrier, /one experiment.*solve command/],
])("%j is refused with its cause", (given, cause) => {
  expect(() => planRuns(given)).toThrow(cause);
});
