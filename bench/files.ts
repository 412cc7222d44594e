import { readJsonFile } from "../src/experiment/files/json-file.ts";
import { resolveExperiment } from "../src/experiment/resolve.ts";
import { readResultsFile, toResultsFile } from "../src/experiment/files/results-file.ts";
import type { Frame } from "../src/experiment/results.ts";
import { InputError } from "../src/problem/problem.ts";
import { solve } from "../src/run/solve.ts";

function medianMs(work: () => unknown): number {
  const times = Array.from({ length: 9 }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[4];
}

async function resultsFile(steps: number): Promise<Uint8Array> {
  const frames: Frame[] = [];
  const results = await solve(
    { example: "soliton", method: "least-squares", steps },
    { onEvent: (event) => event.kind === "frame" && frames.push(event.frame) },
  );
  return new TextEncoder().encode(JSON.stringify(toResultsFile({ results, frames })));
}

function refused(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return;
  }
  throw new Error("It was not refused.");
}

/** Reading results ten times the usual size, and refusing what is past the limits. */
export async function files(): Promise<void> {
  const [usual, large] = [await resultsFile(64), await resultsFile(680)];
  const [slow, quick] = [large, usual].map((bytes) => medianMs(() => readResultsFile(readJsonFile(bytes))));
  console.log(
    `A file ${(large.length / usual.length).toFixed(1)} times the size takes ${(slow / quick).toFixed(1)} times as long (${quick.toFixed(0)} and ${slow.toFixed(0)} ms).`,
  );

  const huge = new Uint8Array(51 * 2 ** 20);
  const formulas = ["x+".repeat(1e6), "(".repeat(1000) + ")".repeat(1000)];
  const refusals = [
    () => readJsonFile(huge),
    ...formulas.map((terminal) => () => resolveExperiment({ problem: { terminal } })),
  ];
  console.log(
    `The slowest refusal takes ${Math.max(...refusals.map((work) => medianMs(() => refused(work)))).toFixed(1)} ms.`,
  );
}
