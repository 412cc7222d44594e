// The gated network on heat, with every setting left to the product.
import { expect, test } from "vitest";
import { distance } from "../formula/wave.ts";
import { OWN_HEAT } from "./fixtures/heat-closed-forms.ts";
import { GIVEN_HEAT, missOf, tabulated } from "./fixtures/heat-errors.ts";
import { solve } from "./solve.ts";

test.each(["call", "shock", "survival"])("%s is within 1%%, and has no imaginary part", async (name) => {
  const { problem, expected } = GIVEN_HEAT[name];
  const { slices, backend, verdict } = await solve({ version: 3, problem });
  expect([backend, verdict.level]).toEqual(["wasm", "good"]);
  expect(missOf(slices[0], expected)).toBeLessThan(0.01);
  expect(slices[0].im.every((value) => value === 0)).toBe(true);
});

test.each(["Ornstein-Uhlenbeck", "fast growth"])(
  "%s, where u is far smaller than G, is within 1%%",
  async (name) => {
    const { problem, expected } = tabulated(OWN_HEAT[name]);
    expect(missOf((await solve({ version: 3, problem })).slices[0], expected)).toBeLessThan(0.01);
  },
);

test("default risk in 100 dimensions is within 0.5% of its published value", async () => {
  const { origin } = await solve({ version: 3, problem: GIVEN_HEAT["default-risk-100"].problem });
  expect(Math.abs(origin.estimate[0] / 57.3 - 1)).toBeLessThan(0.005);
});

test("at the wave's end of its slider, the example from heat to wave is within 1%", async () => {
  const { backend, slices } = await solve({
    version: 3,
    example: "heat-to-wave",
    problem: { parameters: { lambda: 1 } },
  });
  expect(backend).toBe("wasm");
  expect(slices[0].relativeError).toBeLessThan(0.01);
});

test("the answer is continuous in λ at heat, where the loss changes its form", async () => {
  const [heat, nearly] = await Promise.all(
    [0, 1e-3].map((equation) => solve({ version: 3, problem: { ...GIVEN_HEAT.halfway.problem, equation } })),
  );
  expect(distance(heat.origin.estimate, nearly.origin.estimate)).toBeLessThan(0.01);
});
