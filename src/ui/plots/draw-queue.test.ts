import { expect, onTestFinished, test, vi } from "vitest";
import { giveHeadStart, noteFirstCurves, queueDraw } from "./draw-queue.ts";

test("after a head start the wave is drawn first, and the slower plots are still drawn", () => {
  vi.useFakeTimers();
  vi.stubGlobal("requestAnimationFrame", (draw) => setTimeout(draw, 16));
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  const drawn = [];
  giveHeadStart();
  queueDraw({}, 250, () => drawn.push("loss"));
  queueDraw({}, 0, () => drawn.push("wave"));
  vi.advanceTimersByTime(200);
  expect(drawn).toEqual([]);
  noteFirstCurves();
  vi.advanceTimersByTime(50);
  expect(drawn).toEqual(["wave", "loss"]);

  // A run that brings no curves holds nothing up for long.
  giveHeadStart();
  queueDraw({}, 0, () => drawn.push("empty"));
  vi.advanceTimersByTime(400);
  expect(drawn.at(-1)).toBe("empty");
});
