// How a sweep is divided: among machines by --shard, and among cores by --jobs.
import { integer, quote } from "../experiment/fields.ts";
import { InputError } from "../problem/problem.ts";

export const JOBS = integer({
  label: "jobs",
  min: 1,
  max: 10_000,
  help: "how many runs to make at a time (default: one for each core)",
});

/** Share K of N, where K counts from 1. */
export interface Shard {
  share: number;
  shares: number;
}

export function readShard(given: string): Shard {
  const [, share, shares] = (/^(\d{1,9})\/(\d{1,9})$/.exec(given.trim()) ?? []).map(Number);
  if (share >= 1 && share <= shares) return { share, shares };
  throw new InputError(
    `--shard must be K/N, where K is a whole number from 1 to N, not ${quote(given)}. For the second of four shares, write 2/4.`,
  );
}

/** Shares are consecutive, so that their lines join into the sweep's. They go by count, on which all machines agree. */
export function shareOf<Run>(runs: Run[], { share, shares }: Shard): Run[] {
  const endOf = (k: number): number => Math.ceil((k * runs.length) / shares);
  return runs.slice(endOf(share - 1), endOf(share));
}

/** How long the runs take if each goes to the first job that is free. */
export function secondsWithJobs(seconds: number[], jobs: number): number {
  const busyUntil = new Array<number>(jobs).fill(0);
  for (const duration of seconds) busyUntil[busyUntil.indexOf(Math.min(...busyUntil))] += duration;
  return Math.max(...busyUntil);
}
