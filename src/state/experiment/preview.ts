// What is known of a problem before it is run. It also fixes the axes, so that they hold still during the run.
import { useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import type { FullExperiment } from "../../experiment/experiment.ts";
import { showsCarpet } from "../../experiment/carpet.ts";
import { field } from "../../formula/emit/field.ts";
import { peak } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { hasTrueExact } from "../../problem/analysis/analysis.ts";
import { toEquation } from "../../problem/equation.ts";
import type { Problem } from "../../problem/problem.ts";
import { exactReference, type ReferenceKind } from "../../problem/reference/reference.ts";
import { shownPoints, toCurves, type Curves } from "../../problem/slices.ts";
import { mayHaveLevels, type Level } from "../../problem/states/levels.ts";
import { TaskError } from "../../worker/client.ts";
import type { Lent } from "../run/lent-reference.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";

const PREVIEW_STEPS = 24;
/** A carpet is drawn from the preview until there is a run, and needs about a step to a pixel. */
const CARPET_STEPS = 400;
const SETTLE_MS = 150;

export const previewSteps = (experiment: FullExperiment): number =>
  showsCarpet(experiment) ? CARPET_STEPS : PREVIEW_STEPS;

export interface Preview {
  terminal: Curves;
  /** The reference at evenly spaced steps from j = 0, once there is one. A sketch is a quick exact fit. */
  reference?: { kind: ReferenceKind | "sketch"; curves: Curves[] };
  /** Is it still unknown whether there will be a reference? */
  awaited?: boolean;
  /** The potential’s energy levels, once they are known. */
  levels?: Level[];
  /** The largest modulus on any of them. */
  height: number;
}

export const givenCurves = (problem: Problem): Curves =>
  toCurves(field(toEquation(problem).terminal)(shownPoints(problem), problem.T), problem);

/** `computed` stands in where the problem has no exact solution that passes its check. */
export function previewOf(problem: Problem, computed?: Preview["reference"]): Preview {
  const terminal = givenCurves(problem);
  const reference: Preview["reference"] = hasTrueExact(problem)
    ? { kind: "exact", curves: range(PREVIEW_STEPS + 1).map(exactReference(problem, PREVIEW_STEPS).at) }
    : computed;
  const peaks = [terminal, ...(reference?.curves ?? [])].flatMap(({ slices, plane }) =>
    [...slices, plane ?? slices[0]].map(peak),
  );
  return { terminal, reference, height: Math.max(...peaks.filter(Number.isFinite)) || 1 };
}

interface PreviewProgress {
  fraction?: number;
  stop?: () => void;
}

export interface PreviewPart {
  /** How much of the numerical reference is done, while it is being worked out, and how to give it up. */
  usePreviewProgress: Store<PreviewProgress>;
  /** The numerical reference, where one is needed, is worked out once the problem has stopped changing, unless a run lends its own. */
  usePreview(given: Problem, wanted?: boolean, steps?: number, lent?: Lent): Preview;
}

export function createPreview(app: Services): PreviewPart {
  const { createWorker, clock } = app;

  const worker = createWorker();
  const usePreviewProgress = create<PreviewProgress>(() => ({}));

  function usePreview(given: Problem, wanted = true, steps = PREVIEW_STEPS, lent?: Lent): Preview {
    const key = JSON.stringify(given);
    const problem = useMemo(() => JSON.parse(key) as Problem, [key]);
    const [numerical, setNumerical] = useState<{ problem: Problem; curves?: Curves[] }>();
    const [found, setFound] = useState<{ problem: Problem; levels: Level[] }>();
    const borrowed = numerical?.problem === problem ? undefined : lent;
    const works = wanted && !borrowed;

    useEffect(() => {
      if (!works) return;
      let open = true;
      let cancel = (): void => {};
      async function findLevels(): Promise<void> {
        const task = worker.start("levels", problem);
        cancel = task.cancel;
        try {
          for await (const events of task)
            for (const levels of events) if (levels?.length) setFound({ problem, levels });
        } catch (error) {
          // The plots do without them.
          if (!(error instanceof TaskError)) throw error;
        }
      }
      const timer = clock.setTimeout(async () => {
        if (mayHaveLevels(problem)) await findLevels();
        if (!open || hasTrueExact(problem)) return;
        const task = worker.start("reference", { problem, steps });
        cancel = task.cancel;
        try {
          for await (const events of task)
            for (const event of events) {
              if ("curves" in event) setNumerical({ problem, curves: event.curves });
              usePreviewProgress.setState({ fraction: event.fraction, stop: cancel });
            }
        } catch (error) {
          // The run works the reference out again, and reports whatever is wrong.
          if (!(error instanceof TaskError)) throw error;
          setNumerical({ problem });
        } finally {
          usePreviewProgress.setState({ fraction: undefined });
        }
      }, SETTLE_MS);
      return () => {
        open = false;
        clock.clearTimeout(timer);
        cancel();
      };
    }, [problem, works, steps]);

    return useMemo(() => {
      const own = numerical?.problem === problem ? numerical : undefined;
      const answer = Array.isArray(borrowed)
        ? { curves: borrowed.flatMap(({ reference }) => reference ?? []).reverse() }
        : own;
      const preview = previewOf(problem, answer?.curves && { kind: "numerical", curves: answer.curves });
      const levels = found?.problem === problem ? found.levels : undefined;
      return { ...preview, levels, awaited: !preview.reference && !answer };
    }, [problem, numerical, found, borrowed]);
  }

  return { usePreview, usePreviewProgress };
}
