import { useMemo } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { timeOfStep } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import { previewSteps, type Preview } from "../../state/experiment/preview.ts";
import { lentReference } from "../../state/run/lent-reference.ts";
import { frameAt, frontier, type RunRecord } from "../../state/run/run-record.ts";
import { useExperiment, usePlayback, useRun, useView } from "../app.ts";
import { usePreview, useSliding } from "./stage/previews.ts";

/** What every plot on the Solve screen is about: a slider's sketch, or else the run's experiment, or else the panel's. */
export interface Scene {
  experiment: FullExperiment;
  preview: Preview;
  /** An index into the problem's slices. */
  slice: number;
  /** Has a slider left the run behind? Then the preview alone is shown. */
  sketched: boolean;
}

/** Whatever takes the run's frames for itself must leave the sketch out, since that is of another problem. */
export function useScene({ withSketch = true } = {}): Scene {
  const onPanel = useExperiment((state) => state.resolved.experiment);
  const standing = useRun(({ record }) => record?.experiment) ?? onPanel;
  const sketch = useSliding((state) => (withSketch ? state.sketch : undefined));
  const sliding = useSliding((state) => withSketch && (state.sketching || state.sketch !== undefined));
  // Where no exact fit can sketch the answer, the numerical reference is shown as soon as there is one.
  const drawn = sketch?.preview.reference ? sketch.preview : undefined;
  const bare = sketch !== undefined && !drawn;
  const previewed = bare ? sketch.experiment : standing;
  const lent = useRun(({ record, status }) =>
    bare ? undefined : lentReference(record, status === "running"),
  );
  const usual = usePreview(previewed.problem, bare || !sliding, previewSteps(previewed), lent);
  const experiment = sketch?.experiment ?? standing;
  const preview = drawn ?? usual;
  const slice = useView((view) => Math.max(0, experiment.problem.slices.indexOf(view.slice)));
  const sketched = sketch !== undefined;
  return useMemo(() => ({ experiment, preview, slice, sketched }), [experiment, preview, slice, sketched]);
}

/** A part of the run that the scene shows, if it shows one. */
export function useRecord<Part>({ sketched }: Scene, select: (record: RunRecord) => Part): Part | undefined {
  return useRun(({ record }) => (record && !sketched ? select(record) : undefined));
}

export interface Shown {
  /** On the problem's own clock. */
  t: number;
  estimate?: Curves;
  reference?: Curves;
}

/** The step at the playhead. Before a run, that is the reference at the end of the walk. */
export function useShown(scene: Scene): Shown {
  const { preview, experiment } = scene;
  const { problem, steps } = experiment;
  const j = usePlayback((state) => state.j);
  const frame = useRecord(scene, (record) => frameAt(record, j));
  // While the first fit trains, it is what stands for step M.
  const training = useRecord(scene, (record) => frontier(record) === steps && methodOf(experiment).trains);
  const fit = useRecord(scene, (record) => (training ? record.fit : undefined));
  const atEnd = preview.reference?.curves[0];
  if (!frame) return { t: timeOfStep(problem, 0, steps), reference: atEnd };
  return {
    t: timeOfStep(problem, frame.j, steps),
    estimate: training ? fit : frame.estimate,
    // The run's own reference may come after its frames.
    reference: frame.reference ?? (frame.j === 0 ? atEnd : undefined),
  };
}
