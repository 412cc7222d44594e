import { availableParallelism } from "node:os";
import { distinguish } from "../experiment/differences.ts";
import { readField } from "../experiment/fields.ts";
import { InputError } from "../problem/problem.ts";
import { describeDuration, estimateCost } from "../run/estimate.ts";
import { onThisMachine } from "../run/slowness.ts";
import { fitFamily } from "./fit-family.ts";
import { readInput } from "./input.ts";
import { clearLine } from "./progress.ts";
import { planRuns, wasRefused } from "./sweep-input.ts";
import { runJob, type Outcome } from "./sweep-job.ts";
import { JOBS, readShard, secondsWithJobs, shareOf } from "./sweep-options.ts";
import { SweepQueue, type QueuedRun } from "./sweep-queue.ts";
import { startThread, type Thread } from "./sweep-thread.ts";

/** A thread has to load and warm up the solver, which less work than this does not repay. */
const BRIEF_SECONDS = 1.5;

/** A terminal has one line to rewrite, which goes to the run that the output is waiting for. */
function showProgress(text: string, isNext: boolean): void {
  if (isNext || text.endsWith("\n")) process.stderr.write(clearLine() + text);
}

function print(outcome: Outcome): void {
  if (outcome.kind === "failure") throw new (outcome.badInput ? InputError : Error)(outcome.message);
  if (process.stderr.isTTY) process.stderr.write(clearLine());
  process.stdout.write(`${outcome.line}\n`);
  if (outcome.diverged) process.exitCode = 1;
}

/** A sweep that looks brief starts in this thread, and gets others only if it proves longer. */
async function runAll(runs: QueuedRun[], jobs: number, looksBrief: boolean): Promise<void> {
  const queue = new SweepQueue(runs, { progress: showProgress, outcome: print });
  const briefUntil = performance.now() + 1000 * BRIEF_SECONDS;
  const staysHere = (): boolean =>
    Math.min(jobs, queue.unstarted) === 1 || (looksBrief && performance.now() < briefUntil);
  await queue.feed(runJob, staysHere);
  const threads: Thread[] = [];
  try {
    while (threads.length < Math.min(jobs, queue.unstarted)) threads.push(startThread());
    await Promise.all(threads.map(({ run }) => queue.feed(run)));
  } finally {
    await Promise.all(threads.map((thread) => thread.stop()));
  }
}

/** A line of results for each run, in order. One that diverges gets a line that says so, and the sweep goes on. */
export async function sweepFile(path: string, options: { jobs?: string; shard?: string }): Promise<void> {
  const cores = availableParallelism();
  const mostJobs = options.jobs === undefined ? cores : readField("--jobs", JOBS, options.jobs);
  const shard = readShard(options.shard ?? "1/1");
  const given = await readInput(path);
  const all = planRuns(given);
  if (Array.isArray(given) && given.some(wasRefused))
    process.stderr.write("Warning: The runs that the app refused are left out.\n");
  const share = shareOf([...all.entries()], shard);
  if (share.length === 0) {
    process.stderr.write(`Share ${options.shard} has no runs, since the sweep has only ${all.length}.\n`);
    return;
  }
  for (const warning of new Set(share.flatMap(([, { warnings }]) => warnings)))
    process.stderr.write(`Warning: ${warning}\n`);

  const costs = share.map(([, { resolved }]) => estimateCost(resolved).seconds);
  const jobs = Math.min(mostJobs, share.length);
  const looksBrief = options.jobs === undefined && secondsWithJobs(costs, 1) < BRIEF_SECONDS;
  const seconds = secondsWithJobs(costs, looksBrief ? 1 : Math.min(jobs, cores));
  const bound = share.some(([, { resolved }]) => resolved.experiment.measureSteps) ? "at least" : "about";
  const count = `${share.length} ${share.length === 1 ? "run" : "runs"}`;
  const atOnce = jobs > 1 && !looksBrief ? `, ${jobs} at a time` : "";
  process.stderr.write(`${count}${atOnce}, ${bound} ${describeDuration(onThisMachine(seconds))}.\n`);

  const names = distinguish(all.map(({ resolved }) => resolved.experiment));
  const onTerminal = process.stderr.isTTY;
  const runs = share.map(([n, { resolved, question, warnings }]): QueuedRun => {
    const { experiment } = resolved;
    const label = `Run ${n + 1} of ${all.length}: `;
    return {
      job: { experiment, question, warnings, label, name: names[n], onTerminal },
      family: fitFamily(experiment),
    };
  });
  await runAll(runs, jobs, looksBrief);
}
