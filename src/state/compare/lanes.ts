// Which of the queue's lanes may take which job. The first lane has the GPU, and the others a core each.
import type { FullExperiment } from "../../experiment/experiment.ts";
import { mayUseGpu } from "../../solver/methods.ts";
import type { Placement } from "../../solver/walk.ts";

export const GPU_LANE = 0;

type Job = Pick<FullExperiment, "method" | "backend">;

/** What the first lane has learned about the GPU so far. */
export interface GpuFindings {
  /** Backends that mean the CPU on this device. */
  onCpu: Job["backend"][];
  /** The GPU's pace over one core's. Until it is known the cores leave `auto` alone, so that the timing is fair. */
  speedup?: number;
}

export const NO_FINDINGS: GpuFindings = { onCpu: ["wasm", "wasm-ops"] };

export function withPlacement(findings: GpuFindings, { backend }: Job, placement: Placement): GpuFindings {
  if (placement.reason === "no-gpu")
    return { ...findings, onCpu: [...new Set([...findings.onCpu, backend])] };
  return backend === "auto" ? { ...findings, speedup: placement.race?.speedup ?? 1 } : findings;
}

/**
 * The index of the first waiting job that a lane may take, or −1. `costOf` is a job's time on one core, and
 * `busyFor` what is left of the first lane's job. A core leaves a job that the GPU would get through sooner.
 */
export function nextJob<J extends Job>(
  lane: number,
  waiting: J[],
  { onCpu, speedup }: GpuFindings,
  costOf: (job: J) => number,
  busyFor: number,
): number {
  const backlog = waiting.reduce((sum, job) => sum + costOf(job), busyFor);
  return waiting.findIndex((job) => {
    if (lane === GPU_LANE || !mayUseGpu(job) || onCpu.includes(job.backend)) return true;
    return job.backend === "auto" && speedup !== undefined && costOf(job) * speedup <= backlog;
  });
}
