import { expect, test } from "vitest";
import { across } from "../../numerics/vectors.ts";
import { contour } from "./contours.ts";

test("a contour of a bowl is the whole circle", () => {
  const along = across(4, 49);
  const segments = contour(
    along.flatMap((y) => along.map((x) => (x - 1) ** 2 + y ** 2)),
    along,
    4.1,
  );
  const radius = Math.sqrt(4.1);
  for (const [x, y] of segments) expect(Math.hypot(x[0] - 1, y[0])).toBeCloseTo(radius, 2);
  const length = segments.reduce((sum, [x, y]) => sum + Math.hypot(x[1] - x[0], y[1] - y[0]), 0);
  expect(length).toBeCloseTo(2 * Math.PI * radius, 1);
});
