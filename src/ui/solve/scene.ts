import { useMemo } from "react";
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { Curves } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Preview } from "../../state/experiment/preview.ts";
import { frameAt, frontier } from "../../state/run/run-record.ts";
import { useExperiment, usePlayback, usePreview, useRun, useView } from "../app.ts";

/** What every plot on the Solve screen is about: the run's experiment if there is one, or else the panel's. */
export interface Scene {
  experiment: FullExperiment;
  preview: Preview;
  /** An index into the problem's slices. */
  slice: number;
}

export function useScene(): Scene {
  const onPanel = useExperiment((state) => state.resolved.experiment);
  const experiment = useRun(({ record }) => record?.experiment) ?? onPanel;
  const preview = usePreview(experiment.problem);
  const slice = useView((view) => Math.max(0, experiment.problem.slices.indexOf(view.slice)));
  return useMemo(() => ({ experiment, preview, slice }), [experiment, preview, slice]);
}

export interface Shown {
  t: number;
  estimate?: Curves;
  reference?: Curves;
}

/** The step at the playhead. Before a run, that is the reference at t = 0: where the walk is going. */
export function useShown({ preview, experiment }: Scene): Shown {
  const j = usePlayback((state) => state.j);
  const frame = useRun(({ record }) => record && frameAt(record, j));
  // While the first fit trains, it is what stands for step M.
  const fit = useRun(({ record }) =>
    record && frontier(record) === experiment.steps ? record.fit : undefined,
  );
  const training = useRun(
    ({ record }) => record && frontier(record) === experiment.steps && methodOf(experiment).trains,
  );
  if (!frame) return { t: 0, reference: preview.reference?.curves[0] };
  return { t: frame.t, estimate: training ? fit : frame.estimate, reference: frame.reference };
}
