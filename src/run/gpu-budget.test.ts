import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { layOut } from "../solver/gated/backends/webgpu/layout.ts";
import { sizesFor } from "../solver/gated/backends/webgpu/sizes.ts";
import { architecture } from "../solver/gated/model/network.ts";
import { pacer, WORK_AT_ONCE } from "../solver/gated/backends/work.ts";
import { stockGpuChunk } from "../solver/gated/backends/stock/open.ts";
import { planOf } from "./fixtures/plan-of.ts";

const BASES = ["plane-wave", "plane-wave-48d"].map((example) => planOf({ example, inputs: "axes" }));

const plans = fc
  .record({
    base: fc.constantFrom(...BASES),
    hidden: fc.oneof(fc.integer({ min: 1, max: 1024 }), fc.integer({ min: 1, max: 32 })),
    batch: fc.oneof(fc.integer({ min: 1, max: 2 ** 20 }), fc.integer({ min: 1, max: 600 })),
    scheme: fc.constantFrom("paper", "symmetric"),
    network: fc.constantFrom("shared", "paper"),
  })
  .map(resized)
  .filter((plan) => plan.architecture.weightCount < 1e7);

function resized({ base, ...sizes }) {
  const settings = { ...base.settings, ...sizes };
  return { ...base, settings, architecture: architecture(base.equation.dimension, settings) };
}

/** A weight is multiplied three times for each trained copy of a point, and once for each target. */
function multiplications({ settings, equation, architecture }, points) {
  const copies = equation.dimension === 1 ? 3 : 5;
  return points * architecture.weightCount * (settings.scheme === "paper" ? 3 + 2 : 4 * copies);
}

const LARGE = resized({ base: BASES[0], hidden: 1024, batch: 65_536 });

test.each(["hardware", "software"])("a fused submission keeps to the budget for %s", (adapter) => {
  fc.assert(
    fc.property(plans, (plan) => {
      const { chunk, stride, passesAtOnce } = sizesFor(
        plan,
        layOut(plan.architecture),
        adapter === "software",
      );
      expect(chunk).toBeGreaterThan(0);
      expect(stride).toBeGreaterThanOrEqual(chunk);
      // Four points are the least that the kernels take, which only software may be unable to afford.
      const least = adapter === "software" ? multiplications(plan, 4) : 0;
      expect(multiplications(plan, stride * passesAtOnce)).toBeLessThanOrEqual(
        Math.max(WORK_AT_ONCE[adapter], least),
      );
    }),
    { seed: 7, numRuns: 60, examples: [[LARGE]] },
  );
});

test("a pass of stock operations keeps to the budget", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      expect(stockGpuChunk(plan)).toBeGreaterThan(0);
      expect(multiplications(plan, stockGpuChunk(plan))).toBeLessThanOrEqual(WORK_AT_ONCE.hardware);
    }),
    { seed: 7, numRuns: 60, examples: [[LARGE]] },
  );
});

test("stock operations wait for the GPU each time that a budget's worth is queued", async () => {
  const drain = vi.fn();
  const afterPass = pacer(100, drain);
  for (let pass = 0; pass < 7; pass++) await afterPass(40);
  expect(drain).toHaveBeenCalledTimes(2);
});
