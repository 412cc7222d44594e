import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { Decomposition } from "../../course/bsde.ts";
import { clamp, indexOfLeast } from "../../numerics/vectors.ts";
import { domainOf, endsOf, halfWidthOf, middleOf } from "../../problem/domain.ts";
import { isForward, isHeat } from "../../problem/problem.ts";
import { slicePoint } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import type { RunRecord } from "../../state/run/run-record.ts";
import { TaskError } from "../../worker/client.ts";
import { Dialog, type DialogProps } from "../controls/Dialog.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Slider } from "../controls/Slider.tsx";
import { useWorker } from "../controls/use-worker.ts";
import { formatNumber, formatTime } from "../labels.ts";
import { WAVE_STYLES } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { PathAverages } from "./PathAverages.tsx";
import { PathTerms } from "./PathTerms.tsx";
import { weightsByStep } from "./weights-by-step.ts";
import { WALL_NOTES, wordingOf } from "./wording.ts";
import "../styles/live-figure.css";

interface Props extends DialogProps {
  record: RunRecord;
  slice: number;
  /** Where the paths start, as the axes of the map show it. */
  at: { t: number; s: number };
}

/** Paths from a point of the space–time map, with the run's own U and Z along them. */
export default function PathExplorer({ record: opened, slice, at, onClose }: Props): ReactElement {
  // The run may go on behind the dialog, which keeps to the steps that it opened with.
  const [record] = useState(opened);
  const { experiment, frames } = record;
  const { problem, steps } = experiment;
  const domain = domainOf(problem);
  const palette = usePalette();
  const { wave, given, real, clock } = wordingOf(problem);
  const [view, setView] = useState<"terms" | "averages">("terms");
  // The finished steps, in the order of the problem's own clock.
  const starts = frames.filter(({ j }) => j < steps).toSorted((a, b) => a.t - b.t);
  const [start, setStart] = useState(() => {
    const gaps = starts.map(({ t }) => Math.abs(t - at.t));
    return indexOfLeast(gaps);
  });
  const { j } = starts[start];
  const [s, setS] = useState(clamp(at.s, domain.low, domain.high));
  const [result, setResult] = useState<Decomposition | string>();
  const x = useMemo(
    () => slicePoint(problem.slices[slice], problem.dimension, s - middleOf(domainOf(problem))),
    [problem, slice, s],
  );
  const t = (j * problem.T) / steps;
  const weights = useMemo(() => weightsByStep(experiment, frames), [experiment, frames]);

  const worker = useWorker();
  useEffect(() => {
    if (!weights) return;
    const task = worker.start("traceRun", { experiment, weights, j, x });
    void (async () => {
      try {
        for await (const events of task) for (const traced of events) if (traced) setResult(traced);
      } catch (error) {
        if (!(error instanceof TaskError)) throw error;
        setResult(error.message);
      }
    })();
    return task.cancel;
  }, [experiment, weights, j, x, worker]);

  const hasOwnZ = experiment.scheme === "paper" || (isHeat(problem) && methodOf(experiment).trains);
  const traced = typeof result === "object" ? result : undefined;
  const fault = !weights
    ? "This copy of the run holds its curves but not its networks. Run it again to follow paths through it."
    : result;
  return (
    <Dialog title="Paths through this run" wide onClose={onClose}>
      <div className="explorer">
        <Segmented
          label="View"
          options={{ terms: "The BSDE", averages: `The mean of ${given} alone` }}
          value={view}
          onChange={setView}
        />
        {traced && view === "terms" && <PathTerms problem={problem} traced={traced} />}
        {traced && view === "averages" && (
          <PathAverages
            key={`${j} ${s}`}
            problem={problem}
            t={t}
            x={x}
            marks={[
              [
                `This run’s ${real ? "" : "Re "}${wave}`,
                traced.along[0].Y.re[0],
                WAVE_STYLES.reference(palette),
              ],
            ]}
          />
        )}
        {!traced && <p className="readout">{typeof fault === "string" ? fault : "Following the paths…"}</p>}
        <div className="sliders">
          <Slider
            label="Start t"
            value={start}
            range={[0, starts.length - 1]}
            text={formatTime(clock(t))}
            onChange={setStart}
          />
          <Slider
            label="Start x"
            value={s}
            range={[...endsOf(domain), halfWidthOf(domain) / 50]}
            text={formatNumber(s)}
            onChange={setS}
          />
        </div>
        <p className="help">
          {isForward(problem) && `Paths run from t back to 0, where ${wave} is given. `}Y is this run’s{" "}
          {isForward(problem) ? wave : "U"}, and Z is {hasOwnZ ? "its own Z" : "its gradient"}. Longer time
          steps leave a wider spread. {WALL_NOTES[domain.boundary]}
        </p>
      </div>
    </Dialog>
  );
}
