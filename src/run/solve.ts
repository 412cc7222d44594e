import type { Experiment } from "../experiment/experiment.ts";
import { readExperiment, strictly } from "../experiment/read.ts";
import type { Results } from "../experiment/results.ts";
import { rulesOf } from "../experiment/versions/versions.ts";
import type { FitCache } from "../solver/fit-cache.ts";
import type { RunEvent } from "./events.ts";
import { run } from "./run.ts";

export interface SolveOptions {
  /** Called with progress and with every time step that is kept. */
  onEvent?: (event: RunEvent) => void;
}

/** Run an experiment to its end. Rejects with an InputError for bad input, or a DivergenceError. */
export async function solve(
  experiment: Experiment,
  { onEvent }: SolveOptions = {},
  fits?: FitCache,
): Promise<Results> {
  const reading = readExperiment(experiment);
  const read = strictly(reading);
  for await (const event of run(read, { referenceFirst: rulesOf(read).framesCarryReference, cache: fits })) {
    onEvent?.(event);
    if (event.kind === "finished")
      return { ...event.results, warnings: [...reading.warnings, ...event.results.warnings] };
  }
  throw new Error("The run ended without results.");
}
