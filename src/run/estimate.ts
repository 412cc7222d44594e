import { inputCount, type Resolved } from "../experiment/resolve.ts";
import { InputError } from "../problem/problem.ts";
import { PLANE_POINTS, SLICE_POINTS } from "../problem/slices.ts";
import { secondsOnWasm } from "../solver/gated/cost.ts";
import { architecture } from "../solver/gated/network.ts";

/** In GB: what a WebAssembly heap can safely take, or half the device's memory where it tells us of less. */
const MEMORY_LIMIT = Math.min(
  1,
  ((globalThis.navigator as { deviceMemory?: number } | undefined)?.deviceMemory ?? 2) / 2,
);
/** Stock operations on a software adapter, against wasm. */
const STOCK_GPU_SLOWDOWN = 50;
/** The weights, Adam's moments, the gradient and the temporaries of an update. */
const COPIES_OF_WEIGHTS = 24;

export interface Estimate {
  /** Without a GPU. */
  seconds: number;
  bytes: number;
}

/** The rough cost of a run, before it starts. */
export function estimateCost({ experiment, analysis }: Resolved): Estimate {
  const { problem, steps } = experiment;
  const shown = problem.slices.length * SLICE_POINTS + (problem.dimension === 2 ? PLANE_POINTS ** 2 : 0);
  const frames = 2 * 16 * shown * steps;
  if (experiment.method === "least-squares") {
    return { seconds: 0.05 + steps * [1e-3, 0.1, 1][(analysis.directions ?? 1) - 1], bytes: frames };
  }
  const network = architecture(inputCount(experiment, problem, analysis), experiment);
  return {
    seconds:
      secondsOnWasm(network, experiment) * (experiment.backend === "webgpu-ops" ? STOCK_GPU_SLOWDOWN : 1),
    bytes: frames + 4 * COPIES_OF_WEIGHTS * network.weightCount,
  };
}

export function checkMemory(resolved: Resolved): void {
  const { bytes } = estimateCost(resolved);
  if (bytes <= MEMORY_LIMIT * 2 ** 30) return;
  throw new InputError(
    `This run needs about ${(bytes / 2 ** 30).toFixed(1)} GB of memory, and the limit is ${MEMORY_LIMIT} GB. Lower hidden (h) or steps (M), or use the shared network.`,
  );
}

export function describeDuration(seconds: number): string {
  const units: [string, number][] = [
    ["years", 31_557_600],
    ["days", 86_400],
    ["hours", 3600],
    ["min", 60],
  ];
  const [unit, size] = units.find(([, size]) => seconds >= 2 * size) ?? ["s", 1];
  if (seconds < 0.1) return `${Math.max(1, Math.round(1000 * seconds))} ms`;
  return `${seconds < 10 ? Number(seconds.toFixed(1)) : Math.round(seconds / size).toLocaleString("en-US")} ${unit}`;
}
