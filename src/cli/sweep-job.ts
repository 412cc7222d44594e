// One run of a sweep, from plain data to its line, so that any thread can make it.
import type { FullExperiment } from "../experiment/experiment.ts";
import type { Question } from "../experiment/sweeps/question.ts";
import { divergedRun } from "../experiment/sweeps/sweep.ts";
import { InputError } from "../problem/problem.ts";
import type { FirstFit, FitCache } from "../solver/fit-cache.ts";
import { DivergenceError } from "../solver/walk.ts";
import { progressReporter } from "./progress.ts";
import { solvePoint } from "./sweep-run.ts";

export interface KeyedFit {
  key: string;
  fit: FirstFit;
}

export interface Job {
  experiment: FullExperiment;
  question?: Question;
  warnings: string[];
  /** What its progress begins with, and what sets it apart from the other runs. */
  label: string;
  name: string;
  onTerminal: boolean;
  earlierFit?: KeyedFit;
}

export type Notice = { kind: "progress"; text: string } | ({ kind: "fit" } & KeyedFit);

/** A failure is data, because an error loses its class between threads. */
export type Outcome =
  { kind: "line"; line: string; diverged: boolean } | { kind: "failure"; message: string; badInput: boolean };

/** Never rejects. */
export type Runner = (job: Job, notify: (notice: Notice) => void) => Promise<Outcome>;

export const runJob: Runner = async (job, notify) => {
  const { experiment, question, warnings, label, name, onTerminal, earlierFit } = job;
  const write = (text: string): void => notify({ kind: "progress", text });
  const fits: FitCache = (key) => ({
    recall: () => (earlierFit?.key === key ? structuredClone(earlierFit.fit) : undefined),
    keep: (fit) => notify({ kind: "fit", key, fit: structuredClone(fit) }),
  });
  write(`${label}${name}\n`);
  try {
    const report = progressReporter(label, performance.now(), { isTTY: onTerminal, write });
    const results = await solvePoint(experiment, question, report, fits);
    const line = JSON.stringify({ ...results, warnings: [...warnings, ...results.warnings] });
    return { kind: "line", line, diverged: false };
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (!(error instanceof DivergenceError))
      return { kind: "failure", message, badInput: error instanceof InputError };
    write(`${label}${message}\n`);
    return { kind: "line", line: JSON.stringify(divergedRun(experiment, message)), diverged: true };
  }
};
