import { inputCount, type Resolved } from "../experiment/resolve.ts";
import { InputError } from "../problem/problem.ts";
import { PLANE_POINTS, SLICE_POINTS } from "../problem/slices.ts";
import { secondsOnWasm } from "../solver/adam/cost.ts";
import { architecture } from "../solver/adam/network.ts";

/** What a browser gives a WebAssembly module, with room for the heap to double. */
const MEMORY_LIMIT = 2 ** 30;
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
    seconds: secondsOnWasm(network, experiment),
    bytes: frames + 4 * COPIES_OF_WEIGHTS * network.weightCount,
  };
}

export function checkMemory(resolved: Resolved): void {
  const { bytes } = estimateCost(resolved);
  if (bytes <= MEMORY_LIMIT) return;
  throw new InputError(
    `This run needs about ${(bytes / 2 ** 30).toFixed(1)} GB of memory, and the limit is 1 GB. Lower hidden (h) or steps (M), or use the shared network.`,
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
