import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { giveHeadStart, noteCurves, queueDraw } from "./draw-queue.ts";

beforeAll(() => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (draw) => setTimeout(draw, 16));
});
afterAll(() => void vi.useRealTimers().unstubAllGlobals());

test("an animation frame takes the quick drawings, up to the first slow one", () => {
  const drawn = [];
  for (const cost of ["quick", "quick", "slow", "quick"]) queueDraw({}, 0, () => drawn.push(cost) && cost);
  vi.advanceTimersByTime(16);
  expect(drawn).toEqual(["quick", "quick", "slow"]);
  vi.advanceTimersByTime(50);
  expect(drawn).toHaveLength(4);
});

test("after a head start the wave is drawn first, and the slower plots once it has moved", () => {
  const drawn = [];
  giveHeadStart();
  queueDraw({}, 250, () => drawn.push("loss"));
  queueDraw({}, 0, () => drawn.push("wave"));
  vi.advanceTimersByTime(200);
  expect(drawn).toEqual([]);
  noteCurves(1);
  vi.advanceTimersByTime(50);
  expect(drawn).toEqual(["wave"]);
  noteCurves(2);
  vi.advanceTimersByTime(50);
  expect(drawn).toEqual(["wave", "loss"]);

  // A run that brings no curves holds nothing up for long.
  giveHeadStart();
  queueDraw({}, 0, () => drawn.push("empty"));
  vi.advanceTimersByTime(400);
  expect(drawn.at(-1)).toBe("empty");
});
