import { solverCost } from "../experiment/cost.ts";
import { keptSteps, pointsInFrame } from "../experiment/frames.ts";
import { type Resolved } from "../experiment/resolve.ts";
import { InputError } from "../problem/problem.ts";
import type { Cost } from "../solver/method.ts";
import { methodOf, METHODS, type AnyMethod } from "../solver/methods.ts";

/** In GB: what a WebAssembly heap can safely take, or half the device's memory where it tells us of less. */
const MEMORY_LIMIT = Math.min(
  1,
  ((globalThis.navigator as { deviceMemory?: number } | undefined)?.deviceMemory ?? 2) / 2,
);

/** An estimate and a reference, each a complex number in double precision. */
const BYTES_A_SHOWN_POINT = 32;

/** The rough cost of a run and its frames, before it starts. */
export function estimateCost(resolved: Resolved): Cost {
  const { experiment } = resolved;
  const points = pointsInFrame(experiment) * (keptSteps(experiment).length - 1);
  const { seconds, bytes } = solverCost(resolved);
  return { seconds, bytes: bytes + BYTES_A_SHOWN_POINT * points };
}

/** With ripples without end, the cost is that of the largest network. Faint ones need far less, which only the pace tells. */
export const isWorstCase = ({ experiment, analysis }: Resolved): boolean =>
  Boolean(methodOf(experiment).grows) && analysis.lumps === Infinity;

export function checkMemory(resolved: Resolved): void {
  const { bytes } = estimateCost(resolved);
  if (bytes <= MEMORY_LIMIT * 2 ** 30) return;
  const remedy = methodOf(resolved.experiment).memoryRemedy ?? "Lower steps (M), or the points on a slice.";
  throw new InputError(
    `This run needs about ${(bytes / 2 ** 30).toFixed(1)} GB of memory, and the limit is ${MEMORY_LIMIT} GB. ${remedy}`,
  );
}

/** Networks that take longer than this are worth trading for the exact fit. */
export const PATIENCE_SECONDS = 60;

/** A run is late if its pace makes it this many times as long as was expected, and long enough to matter. */
const OVERRUN = { factor: 3, seconds: 15 };

export const isOverrun = (expected: number, paced: number): boolean =>
  paced > Math.max(OVERRUN.factor * expected, OVERRUN.seconds);

/** The solver to offer in place of slow networks: one that trains nothing, and can take the problem. */
export const quickerSolver = ({ experiment, analysis }: Resolved): AnyMethod | undefined =>
  methodOf(experiment).trains
    ? METHODS.find((entry) => !entry.trains && !entry.objection(analysis))
    : undefined;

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
