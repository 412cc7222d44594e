import { expect, test } from "vitest";
import { fitSine } from "../../scripts/series.ts";
import { SINE_COEFFICIENTS } from "./sine.ts";

test("the script gives every digit of the coefficients", () => {
  expect(fitSine()).toEqual(SINE_COEFFICIENTS);
});

test("the polynomial is within 1.2e-7 of the sine over a whole turn", () => {
  for (let y = -0.5; y <= 0.5; y += 1 / 512) {
    const value = y * SINE_COEFFICIENTS.reduceRight((sum, c) => sum * y * y + c, 0);
    expect(Math.abs(value - Math.sin(2 * Math.PI * y))).toBeLessThan(1.2e-7);
  }
});
