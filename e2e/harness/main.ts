// Puts the solver's backends where a browser test can call them. It is no part of the app.
import { resolveExperiment } from "../../src/experiment/resolve.ts";
import { solverSettings } from "../../src/experiment/solver-settings.ts";
import { bind } from "../../src/formula/algebra/bind.ts";
import { compile } from "../../src/formula/emit/compile.ts";
import { PARAMETERS, PROBE } from "../../src/formula/fixtures/arbitrary.ts";
import { toWgsl, WGSL_FUNCTIONS } from "../../src/formula/emit/wgsl.ts";
import { toEquation } from "../../src/problem/equation.ts";
import { FusedTrainer } from "../../src/solver/gated/backends/webgpu/trainer.ts";
import { GATED } from "../../src/solver/gated/method.ts";
import { planTraining } from "../../src/solver/gated/training/plan.ts";
import { probe, relativeGap } from "../../src/solver/gated/backends/probe.ts";
import { measureOnGpu } from "../../src/solver/gated/backends/benchmark.ts";
import { findAdapter } from "../../src/solver/gated/backends/gpu.ts";
import { gpuTrainer, openGpu, wasmOpsTrainer } from "../../src/solver/gated/backends/trainers.ts";

async function requireGpu() {
  const adapter = await findAdapter();
  const gpu = typeof adapter === "string" ? adapter : await openGpu(adapter);
  if (typeof gpu === "string") throw new Error(`These tests need WebGPU, but ${gpu}.`);
  // The kernels are tested with the chunks that hardware gets.
  return Object.create(gpu, { software: { value: false } });
}

function planOf(given) {
  const { experiment } = resolveExperiment(given);
  // Heat's last layer starts at zero, which would leave the frozen network untested.
  return {
    ...planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED)),
    level: undefined,
  };
}

/** A number names the fused backend with chunks of at most that many points. */
async function probeOn(backend, plan, steps) {
  const gpu = await requireGpu();
  const trainer =
    typeof backend === "number"
      ? new FusedTrainer(plan, gpu, backend)
      : await (backend === "autodiff" ? wasmOpsTrainer(plan) : gpuTrainer(backend, plan, gpu));
  const probes = [];
  for (const j of steps) probes.push(await probe(trainer, plan, j));
  trainer.dispose();
  if (gpu.fault) throw new Error(gpu.fault);
  return probes;
}

Object.assign(globalThis, {
  /** The largest relative gaps between two backends over the given steps. */
  async compare(given, backends, steps) {
    const plan = planOf(given);
    const [found, expected] = [
      await probeOn(backends[0], plan, steps),
      await probeOn(backends[1], plan, steps),
    ];
    const worst = (of) => Math.max(...found.map((probe, n) => relativeGap(of(probe), of(expected[n]))));
    return {
      loss: worst(({ loss }) => [loss]),
      gradient: worst(({ gradient }) => gradient),
      change: worst(({ change }) => change),
    };
  },

  measure: async (backend, given) => measureOnGpu(backend, planOf(given), await requireGpu()),

  /** Each formula at the probe, by generated WGSL. */
  async evaluateOnGpu(formulas) {
    const { device } = await requireGpu();
    const { body, outputs } = toWgsl(
      compile(formulas.map((formula) => bind(formula, PARAMETERS))),
      (k) => `data[${k + 3}]`,
    );
    const code = `${WGSL_FUNCTIONS}
      @group(0) @binding(0) var<storage, read_write> data: array<f32>;
      @compute @workgroup_size(1) fn main() {
        let t = data[0]; let u = vec2f(data[1], data[2]);
        ${body}
        ${outputs.map((value, n) => `data[${n}] = ${value};`).join("\n")}
      }`;
    const size = 4 * (outputs.length + 8);
    const { STORAGE, COPY_SRC, COPY_DST, MAP_READ } = GPUBufferUsage;
    const [data, staging] = [STORAGE | COPY_SRC | COPY_DST, MAP_READ | COPY_DST].map((usage) =>
      device.createBuffer({ size, usage }),
    );
    device.queue.writeBuffer(data, 0, Float32Array.of(PROBE.t, ...PROBE.u, ...PROBE.x));
    const pipeline = await device.createComputePipelineAsync({
      layout: "auto",
      compute: { module: device.createShaderModule({ code }) },
    });
    const commands = device.createCommandEncoder();
    const pass = commands.beginComputePass();
    pass.setPipeline(pipeline);
    pass.setBindGroup(
      0,
      device.createBindGroup({
        layout: pipeline.getBindGroupLayout(0),
        entries: [{ binding: 0, resource: { buffer: data } }],
      }),
    );
    pass.dispatchWorkgroups(1);
    pass.end();
    commands.copyBufferToBuffer(data, 0, staging, 0, size);
    device.queue.submit([commands.finish()]);
    await staging.mapAsync(GPUMapMode.READ);
    const values = new Float32Array(staging.getMappedRange());
    return formulas.map((_, n) => [values[2 * n], values[2 * n + 1]]);
  },
});
