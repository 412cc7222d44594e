import { clamp } from "../../../../numerics/vectors.ts";
import { LOSS_CAPACITY } from "../trainer.ts";
import type { Plan } from "../../training/plan.ts";
import { stencilOf } from "../../training/sample.ts";
import { WORK_AT_ONCE, workPerPoint } from "../work.ts";
import type { BufferName } from "./generate.ts";
import { quadsOf, type Layout } from "./layout.ts";

/** WebGPU's default limit on a storage binding. Rows that fit in it also fit 65,535 workgroups. */
const BINDING_BYTES = 2 ** 27;
const QUAD_BYTES = 16;
const MOST_PASSES_AT_ONCE = 128;
const MOST_SLICES = 64;
const FEWEST_SLICE_ROWS = 32;

export interface Sizes {
  chunk: number;
  stride: number;
  passesAtOnce: number;
  bytes: Record<BufferName, number>;
  slicesFor(liveRows: number): { slices: number; sliceRows: number };
}

export function sizesFor(plan: Plan, layout: Layout, software: boolean, mostPoints = Infinity): Sizes {
  const { settings, equation, region } = plan;
  const { copies, live, targetFrom } = stencilOf(plan.architecture.loss, equation.dimension);
  const rows = live + copies - targetFrom;
  const weightBytes = layout.weightQuads * QUAD_BYTES;
  if (3 * weightBytes > BINDING_BYTES) throw new Error("the networks are too large for a GPU buffer");

  const pointBytes =
    QUAD_BYTES *
    Math.max(rows * layout.activationQuads, live * layout.adjointQuads, 2 * layout.inputQuads * 4);
  const affordable =
    WORK_AT_ONCE[software ? "software" : "hardware"] / workPerPoint(plan, 4 * layout.weightQuads);
  // The kernels take points four at a time, so four is the least that a pass can hold.
  const quads = Math.max(1, Math.floor(Math.min(BINDING_BYTES / pointBytes, affordable) / 4));
  const fitting = Math.min(mostPoints, 4 * quads);
  // Equal chunks, since a short one costs as much as a full one.
  const chunk = Math.ceil(settings.batch / Math.ceil(settings.batch / fitting));
  const stride = 4 * quadsOf(chunk);
  const mostSlices = clamp(Math.floor(BINDING_BYTES / weightBytes), 1, MOST_SLICES);
  const slicesFor: Sizes["slicesFor"] = (liveRows) => {
    const sliceRows = Math.max(FEWEST_SLICE_ROWS, 4 * quadsOf(liveRows / mostSlices));
    return { slices: Math.ceil(liveRows / sliceRows), sliceRows };
  };
  return {
    chunk,
    stride,
    passesAtOnce: clamp(Math.floor(affordable / stride), 1, MOST_PASSES_AT_ONCE),
    slicesFor,
    bytes: {
      activations: rows * stride * layout.activationQuads * QUAD_BYTES,
      adjoints: live * stride * layout.adjointQuads * QUAD_BYTES,
      weights: 2 * weightBytes,
      partials: Math.max(slicesFor(stride).slices, slicesFor(live * stride).slices) * weightBytes,
      moments: 3 * weightBytes,
      losses: 4 * LOSS_CAPACITY,
      ends: 4 * region.ends.flat().length,
    },
  };
}
