import { minimal } from "../experiment/minimal.ts";
import { readExperiment, strictly } from "../experiment/read.ts";
import type { FinishedRun } from "../experiment/files/results-file.ts";
import { SolverWorker, TaskError } from "../worker/client.ts";
import { openExperiment } from "./experiment.ts";
import { resetRun, useRun } from "./run.ts";
import { setView } from "./view.ts";

const worker = new SolverWorker();

/** Show a finished run on the Solve screen, with its settings, and train nothing. */
export function openFinished({ results, frames }: FinishedRun): void {
  const { experiment, losses } = results;
  // Read first, so that a run that this build does not understand changes nothing.
  strictly(readExperiment(experiment));
  const given = minimal(experiment);
  setView({ screen: "solve" });
  openExperiment(given);
  resetRun({ experiment, frames, losses, fraction: 1, results });
  if (frames.some(({ reference }) => !reference)) void addReference();
}

/** A file holds only the estimate, since the reference can be worked out again. */
async function addReference(): Promise<void> {
  const { record } = useRun.getState();
  if (!record) return;
  try {
    for await (const events of worker.start("reference", record.experiment)) {
      const curves = events.at(-1)?.curves;
      if (useRun.getState().record !== record) return;
      if (curves)
        useRun.setState({
          record: {
            ...record,
            frames: record.frames.map((frame) => ({ ...frame, reference: curves[frame.j] })),
          },
        });
    }
  } catch (error) {
    // The estimate is still shown, on its own.
    if (!(error instanceof TaskError)) throw error;
  }
}
