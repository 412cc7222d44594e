import { afterEach, expect, test, vi } from "vitest";
import { run } from "./run.ts";
import { withWait } from "./wait.ts";

afterEach(() => vi.restoreAllMocks());

test("the wait counts every stage of a run, and no pause", async () => {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now);
  async function* stages() {
    for (const kind of ["choosing", "working", "checking", "finished"]) {
      now += 1000;
      yield { kind, results: { seconds: 1 } };
    }
  }
  let last;
  for await (last of withWait(stages())) now += 60_000;
  expect(last.results).toEqual({ seconds: 1, totalSeconds: 4 });
});

test("a run that chooses M reports a longer wait than its time steps took", async () => {
  let last;
  for await (last of run({ version: 2, example: "free-packet", method: "least-squares" }));
  expect(last.results.totalSeconds).toBeGreaterThan(last.results.seconds);
});
