import { resolveExperiment } from "../experiment/resolve.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { toEquation } from "../problem/equation.ts";
import { GATED } from "../solver/gated/method.ts";
import { planTraining } from "../solver/gated/training/plan.ts";
import { measureOnGpu, measureOnWasm } from "../solver/gated/backends/benchmark.ts";
import { findAdapter } from "../solver/gated/backends/gpu.ts";
import { hasSimd } from "../solver/gated/backends/simd/trainer.ts";
import { openGpu } from "../solver/gated/backends/trainers.ts";
import { BENCHMARK_CASES, type BenchmarkEvent } from "./benchmark-report.ts";

/** Measure every case on every backend that there is, the quick backends first. */
export async function* benchmark(): AsyncGenerator<BenchmarkEvent> {
  const adapter = await findAdapter();
  const gpu = typeof adapter === "string" ? adapter : await openGpu(adapter);
  yield typeof gpu === "string"
    ? { kind: "adapter", name: `none, because ${gpu}` }
    : { kind: "adapter", name: gpu.name };
  for (const backend of ["webgpu", "wasm", "wasm-ops", "webgpu-ops"] as const) {
    if (backend === "wasm" && !hasSimd()) continue;
    for (const [index, { example, network, batch }] of BENCHMARK_CASES.entries()) {
      const { experiment } = resolveExperiment({ example, network, batch });
      const plan = planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
      if (backend === "wasm" || backend === "wasm-ops")
        yield { kind: "measured", index, backend, ...(await measureOnWasm(plan, backend)) };
      else if (typeof gpu !== "string")
        yield { kind: "measured", index, backend, ...(await measureOnGpu(backend, plan, gpu)) };
    }
  }
}
