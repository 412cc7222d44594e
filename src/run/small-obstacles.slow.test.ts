// Obstacles so small that scattered points miss them.
import { expect, test } from "vitest";
import { distance } from "../formula/wave.ts";
import { solve } from "./solve.ts";

test("a packet scatters off a small ball as it does in split steps on 128³ points", async () => {
  const { origin, verdict } = await solve({
    version: 2,
    method: "least-squares",
    problem: {
      dimension: 3,
      initial: "exp(-(x1+2)^2/2+3*i*x1)",
      potential: "50*((x1^2+(x2-1)^2+x3^2)<0.25)",
      T: 1,
    },
  });
  expect(distance(origin.estimate, [0.23, 0.64])).toBeLessThan(0.02);
  expect(verdict.level).toBe("unchecked");
});
