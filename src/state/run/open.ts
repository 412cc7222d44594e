import { keptSteps } from "../../experiment/frames.ts";
import { minimal } from "../../experiment/minimal.ts";
import { readExperiment, strictly } from "../../experiment/read.ts";
import type { FinishedRun } from "../../experiment/files/results-file.ts";
import { asRecorded } from "../../experiment/resolve.ts";
import { withReferences } from "../../run/events.ts";
import { TaskError } from "../../worker/client.ts";
import type { ExperimentPart } from "../experiment/experiment.ts";
import type { ViewPart } from "../page/view.ts";
import type { Services } from "../services.ts";
import type { RunPart } from "./run.ts";

export interface Opening {
  /** Show a finished run on the Solve screen, with its settings, and train nothing. */
  openFinished(run: FinishedRun): void;
}

export function createOpening(app: Services & ViewPart & ExperimentPart & RunPart): Opening {
  const { createWorker, setView, openExperiment, useExperiment, useRun, resetRun } = app;

  const worker = createWorker();

  function openFinished({ results, frames: stored }: FinishedRun): void {
    const { losses } = results;
    // Read first, so that a run that this build does not understand changes nothing.
    strictly(readExperiment(results.experiment));
    const experiment = asRecorded(results.experiment);
    const given = minimal(experiment);
    setView({ screen: "solve" });
    openExperiment(given);
    // An earlier release stored the curves of a wrong exact solution as the reference.
    const wrongExact = results.reference === "exact" && useExperiment.getState().resolved.analysis.exactFault;
    const frames = wrongExact ? stored.map((frame) => ({ ...frame, reference: undefined })) : stored;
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
        if (!curves) continue;
        const byStep = new Map(keptSteps(record.experiment).map((j, n) => [j, curves[n]]));
        useRun.setState({ record: { ...record, frames: withReferences(record.frames, byStep) } });
      }
    } catch (error) {
      // The estimate is still shown, on its own.
      if (!(error instanceof TaskError)) throw error;
    }
  }

  return { openFinished };
}
