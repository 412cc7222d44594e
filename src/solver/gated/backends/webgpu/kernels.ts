// One pass, as the kernels that it dispatches in order: nine, and a tenth while the target is G.
import type { Plan } from "../../training/plan.ts";
import { driverFunction, layoutTables, prelude, terminalFunction } from "./generate.ts";
import type { Job } from "./job.ts";
import { tilesOf, type Layout, type NetworkLayout } from "./layout.ts";
import adam from "./shaders/adam.wgsl?raw";
import blendBackward from "./shaders/blend-backward.wgsl?raw";
import blend from "./shaders/blend.wgsl?raw";
import blocks from "./shaders/blocks.wgsl?raw";
import firstLayerBackward from "./shaders/first-layer-backward.wgsl?raw";
import firstLayer from "./shaders/first-layer.wgsl?raw";
import lastLayer from "./shaders/last-layer.wgsl?raw";
import random from "./shaders/random.wgsl?raw";
import residual from "./shaders/residual.wgsl?raw";
import sample from "./shaders/sample.wgsl?raw";
import terminal from "./shaders/terminal.wgsl?raw";
import weightGradient from "./shaders/weight-gradient.wgsl?raw";

export interface Kernel {
  code: string;
  /** Threads along x, and workgroups along y. */
  size(job: Job): [threads: number, layers?: number];
}

export function kernelsFor(plan: Plan, layout: Layout): Kernel[] {
  const perPoint = prelude("f32", plan, layout);
  const perBlock = prelude("vec4f", plan, layout) + layoutTables(layout) + blocks;
  const { networks, matrices, weightQuads } = layout;
  const liveRows = (job: Job): number => job.live * job.stride;
  const allRows = (job: Job): number => liveRows(job) + (job.copies - job.targetFrom) * job.stride;
  /** A thread for every four rows of every quad of the widest network. */
  const blocksOf = (rows: number, quads: (network: NetworkLayout) => number): [number, number] => [
    (rows / 4) * Math.max(...networks.map(quads)),
    networks.length,
  ];
  const tiles = matrices.reduce((sum, matrix) => sum + tilesOf(matrix), 0);

  return [
    { code: perPoint + random + sample, size: (job) => [job.stride * plan.equation.dimension] },
    {
      code: perBlock + firstLayer,
      size: (job) => blocksOf(job.networkRows, ({ first }) => first.outputQuads),
    },
    { code: perBlock + blend, size: (job) => blocksOf(job.networkRows, ({ quads }) => quads) },
    { code: perBlock + lastLayer, size: (job) => blocksOf(job.networkRows, ({ last }) => last.outputQuads) },
    { code: perPoint + terminalFunction(plan) + terminal, size: (job) => [allRows(job) - job.networkRows] },
    { code: perPoint + driverFunction(plan) + residual, size: (job) => [job.stride] },
    { code: perBlock + blendBackward, size: (job) => blocksOf(liveRows(job), ({ quads }) => quads) },
    {
      code: perBlock + firstLayerBackward,
      size: (job) => blocksOf(liveRows(job), ({ quads }) => 2 * quads + 4),
    },
    { code: perBlock + weightGradient, size: (job) => [tiles, job.slices] },
    { code: perBlock + adam, size: () => [weightQuads] },
  ];
}
