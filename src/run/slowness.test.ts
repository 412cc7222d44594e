import { expect, test, vi } from "vitest";
import { measurePace, onThisMachine } from "./slowness.ts";

/** Each look at this clock follows a round. */
const clockOf = (msOfRound) => {
  let looks = 0;
  let time = 0;
  return () => (time += msOfRound(looks++));
};

test("one stall does not change the pace", () =>
  expect(measurePace(clockOf((look) => (look === 5 ? 200 : 0.01)))).toBeCloseTo(100, 0));

test("a machine with a quarter of the usual pace announces four times the cost", () => {
  vi.spyOn(performance, "now").mockImplementation(clockOf(() => 4 / 120));
  expect(onThisMachine(10)).toBeCloseTo(40, 0);
  vi.restoreAllMocks();
});
