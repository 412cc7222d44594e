import { expect, test } from "vitest";
import { range } from "../../../numerics/vectors.ts";
import { resample } from "./resample.ts";

const over = (shares, f) => Float64Array.from(shares.flatMap((y) => shares.map((x) => f(x, y))));

test("a wave with eight points to a wavelength is drawn to 2%, up to the edges", () => {
  const wave = (x, y) => Math.cos(12 * Math.PI * x + 3 * y) * (1 - y / 2);
  const points = range(49).map((n) => n / 48);
  const pixels = range(101).map((n) => n / 100);
  const exact = over(pixels, wave);
  const errors = resample(over(points, wave), pixels).map((value, p) => Math.abs(value - exact[p]));
  expect(Math.max(...errors)).toBeLessThan(0.02);
});
