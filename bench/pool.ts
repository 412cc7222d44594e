import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Experiment } from "../src/experiment/experiment.ts";
import type { Results } from "../src/experiment/results.ts";
import { LATEST_VERSION } from "../src/experiment/versions/versions.ts";

let free = Number(process.env.JOBS ?? availableParallelism());
const waiting: (() => void)[] = [];
const solved = new Map<string, Promise<Results>>();

async function solveInProcess(experiment: Experiment): Promise<Results> {
  if (free-- <= 0) await new Promise<void>((resolve) => waiting.push(resolve));
  return new Promise((resolve, reject) => {
    const child = execFile(
      process.execPath,
      ["--import", "tsx", "src/cli/main.ts", "solve", "-"],
      (error, stdout) => {
        free++;
        waiting.shift()?.();
        if (error) reject(error);
        else resolve(JSON.parse(stdout) as Results);
      },
    );
    child.stdin?.end(JSON.stringify(experiment));
  });
}

/** Solve with today's defaults and seeds 1 … count, through the command line, a process to a core. No run is repeated. */
export function solveSeeds(experiment: Experiment, count: number): Promise<Results[]> {
  return Promise.all(
    Array.from({ length: count }, (_, n) => {
      const seeded = { ...experiment, version: LATEST_VERSION, seed: n + 1 };
      const key = JSON.stringify(seeded);
      if (!solved.has(key)) solved.set(key, solveInProcess(seeded));
      return solved.get(key) as Promise<Results>;
    }),
  );
}
