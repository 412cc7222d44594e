import type { Gpu } from "../gpu.ts";
import type { Pass, Phase } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { stencilOf } from "../../training/sample.ts";
import type { Snapshot, Trainer } from "../trainer.ts";
import { BUFFER_NAMES, WORKGROUP, type BufferName } from "./generate.ts";
import { JOB_BYTES, packJobs, type Job } from "./job.ts";
import { kernelsFor, type Kernel } from "./kernels.ts";
import { layOut, padWeights, unpadWeights, type Layout } from "./layout.ts";
import { pipelinesOf } from "./pipelines.ts";
import { sizesFor, type Sizes } from "./sizes.ts";

/** Trains with a handful of WGSL kernels. Weights, moments and samples never leave the GPU. */
export class FusedTrainer implements Trainer {
  readonly chunk: number;
  readonly passesAtOnce: number;
  private readonly device: GPUDevice;
  private readonly plan: Plan;
  private readonly layout: Layout;
  private readonly sizes: Sizes;
  private readonly buffers: Record<BufferName | "jobs", GPUBuffer>;
  private readonly bindGroup: GPUBindGroup;
  private readonly unread = new Set<GPUBuffer>();
  private kernels?: (Kernel & { pipeline: GPUComputePipeline })[];
  private phase?: Phase;
  private lossCount = 0;
  private submitted: Promise<unknown> = Promise.resolve();

  /** `mostPoints` caps a chunk below what the buffers could hold. */
  constructor(plan: Plan, { device, software }: Gpu, mostPoints?: number) {
    this.device = device;
    this.plan = plan;
    this.layout = layOut(plan.architecture);
    this.sizes = sizesFor(plan, this.layout, software, mostPoints);
    this.chunk = this.sizes.chunk;
    this.passesAtOnce = this.sizes.passesAtOnce;

    const { STORAGE, UNIFORM, COPY_SRC, COPY_DST } = GPUBufferUsage;
    const storage = BUFFER_NAMES.map((name) => [
      name,
      device.createBuffer({ size: this.sizes.bytes[name], usage: STORAGE | COPY_SRC | COPY_DST }),
    ]);
    const jobs = device.createBuffer({ size: this.passesAtOnce * JOB_BYTES, usage: UNIFORM | COPY_DST });
    this.buffers = { ...Object.fromEntries(storage), jobs };
    this.bindGroup = device.createBindGroup({
      layout: pipelinesOf(device).bindings,
      entries: [
        { buffer: jobs, size: JOB_BYTES },
        ...BUFFER_NAMES.map((name) => ({ buffer: this.buffers[name] })),
      ].map((resource, binding) => ({ binding, resource })),
    });
    device.queue.writeBuffer(this.buffers.ends, 0, Float32Array.from(plan.region.ends.flat()));
  }

  private get weightBytes(): number {
    return this.sizes.bytes.weights / 2;
  }

  setWeights(weights: Float32Array): void {
    this.device.queue.writeBuffer(this.buffers.weights, 0, padWeights(this.layout, weights));
  }

  async begin(phase: Phase): Promise<void> {
    const { compile } = pipelinesOf(this.device);
    this.kernels ??= await Promise.all(
      kernelsFor(this.plan, this.layout).map(async (kernel) => ({
        ...kernel,
        pipeline: await compile(kernel.code),
      })),
    );
    this.phase = phase;
    const { weights, partials, moments } = this.buffers;
    this.submit((commands) => {
      // A buffer cannot be copied within itself, so the weights are frozen by way of another.
      commands.copyBufferToBuffer(weights, 0, partials, 0, this.weightBytes);
      commands.copyBufferToBuffer(partials, 0, weights, this.weightBytes, this.weightBytes);
      commands.clearBuffer(moments);
    });
  }

  async train(passes: Pass[]): Promise<void> {
    const jobs = passes.map((pass) => this.jobOf(pass));
    this.device.queue.writeBuffer(this.buffers.jobs, 0, packJobs(jobs));
    this.submit((commands) => {
      const compute = commands.beginComputePass();
      jobs.forEach((job, n) => {
        compute.setBindGroup(0, this.bindGroup, [n * JOB_BYTES]);
        for (const { pipeline, size } of this.kernels ?? []) {
          const [threads, layers] = size(job);
          if (threads === 0) continue;
          compute.setPipeline(pipeline);
          compute.dispatchWorkgroups(Math.ceil(threads / WORKGROUP), layers);
        }
      });
      compute.end();
    });
    // Wait for the submission before this one: the GPU always has work, and never more than two lots of it.
    const before = this.submitted;
    this.submitted = this.device.queue.onSubmittedWorkDone().catch(() => {});
    await before;
  }

  private jobOf({ key, first, count, update }: Pass): Job {
    const { phase, plan } = this;
    if (!phase) throw new Error("Training needs a phase.");
    const { stride, slicesFor } = this.sizes;
    const { copies, live, targetFrom, quadrature } = stencilOf(phase.loss, plan.equation.dimension);
    const lossSlot = update ? this.lossCount : 0;
    if (update) this.lossCount++;
    return {
      ...{ key, first, count, batch: plan.settings.batch, stride, copies, live, targetFrom },
      ...{ t: phase.t, dt: plan.dt, laterShare: phase.laterShare, sigma: plan.sigma, spread: phase.spread },
      ...slicesFor(live * stride),
      ...(update ?? { rate: 0, epsilon: 0 }),
      quadrature: Number(quadrature),
      fit: Number(phase.loss === "fit"),
      networkRows: stride * (phase.terminal ? live : live + copies - targetFrom),
      update: Number(Boolean(update)),
      lossSlot,
    };
  }

  snapshot(): () => Promise<Snapshot> {
    const size = 4 * this.layout.weightQuads;
    const count = this.lossCount;
    this.lossCount = 0;
    const read = this.setAside([
      [this.buffers.weights, this.weightBytes],
      [this.buffers.losses, 4 * count],
    ]);
    return async () => {
      const values = await read();
      return { weights: unpadWeights(this.layout, values), losses: values.slice(size) };
    };
  }

  async readGradient(): Promise<Float32Array> {
    return unpadWeights(this.layout, await this.setAside([[this.buffers.moments, this.weightBytes]])());
  }

  /** Copy the starts of some buffers, one after another, to where they can be read later. */
  private setAside(parts: [source: GPUBuffer, bytes: number][]): () => Promise<Float32Array> {
    const size = parts.reduce((sum, [, bytes]) => sum + bytes, 0);
    const staging = this.device.createBuffer({
      size,
      usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
    });
    this.unread.add(staging);
    this.submit((commands) => {
      let at = 0;
      for (const [source, bytes] of parts) {
        commands.copyBufferToBuffer(source, 0, staging, at, bytes);
        at += bytes;
      }
    });
    return async () => {
      await staging.mapAsync(GPUMapMode.READ);
      const values = new Float32Array(staging.getMappedRange().slice(0));
      this.unread.delete(staging);
      staging.destroy();
      return values;
    };
  }

  private submit(encode: (commands: GPUCommandEncoder) => void): void {
    const commands = this.device.createCommandEncoder();
    encode(commands);
    this.device.queue.submit([commands.finish()]);
  }

  dispose(): void {
    for (const buffer of [...Object.values(this.buffers), ...this.unread]) buffer.destroy();
  }
}
