import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { Decomposition } from "../../course/bsde.ts";
import { domainOf, endsOf, halfWidthOf } from "../../problem/domain.ts";
import { slicePoint } from "../../problem/slices.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Weights } from "../../solver/walk.ts";
import { frontier, type RunRecord } from "../../state/run/run-record.ts";
import { TaskError } from "../../worker/client.ts";
import { Dialog, type DialogProps } from "../controls/Dialog.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Slider } from "../controls/Slider.tsx";
import { useWorker } from "../controls/use-worker.ts";
import { formatTime } from "../labels.ts";
import { WAVE_STYLES } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { PathAverages } from "./PathAverages.tsx";
import { PathTerms } from "./PathTerms.tsx";
import "../styles/learn.css";

const VIEWS = { terms: "The BSDE", averages: "The mean of G alone" };

interface Props extends DialogProps {
  record: RunRecord;
  slice: number;
  /** Where the map was clicked. */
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
  const [view, setView] = useState<keyof typeof VIEWS>("terms");
  const [j, setJ] = useState(
    Math.min(steps - 1, Math.max(frontier(record), Math.round((at.t * steps) / problem.T))),
  );
  const [s, setS] = useState(at.s);
  const [result, setResult] = useState<Decomposition | string>();
  const x = useMemo(() => slicePoint(problem.slices[slice], problem.dimension, s), [problem, slice, s]);
  const t = (j * problem.T) / steps;
  const lacksNetworks =
    methodOf(experiment).trains && frames.some((frame) => frame.j < steps && !frame.weights);

  const worker = useWorker();
  useEffect(() => {
    if (lacksNetworks) return;
    const weights: (Weights | undefined)[] = [];
    for (const frame of frames) weights[frame.j] = frame.weights;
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
  }, [experiment, frames, j, x, lacksNetworks, worker]);

  const traced = typeof result === "object" ? result : undefined;
  const fault = lacksNetworks
    ? "This copy of the run holds its curves but not its networks. Run it again to follow paths through it."
    : result;
  return (
    <Dialog title="Paths through this run" wide onClose={onClose}>
      <div className="explorer">
        <Segmented label="View" options={VIEWS} value={view} onChange={setView} />
        {traced && view === "terms" && <PathTerms traced={traced} />}
        {traced && view === "averages" && (
          <PathAverages
            key={`${j} ${s}`}
            problem={problem}
            t={t}
            x={x}
            marks={[["This run’s Re u", traced.along[0].Y.re[0], WAVE_STYLES.reference(palette)]]}
          />
        )}
        {!traced && <p className="readout">{typeof fault === "string" ? fault : "Following the paths…"}</p>}
        <div className="sliders">
          <Slider
            label="Start t"
            value={j}
            range={[frontier(record), steps - 1]}
            text={formatTime(t)}
            onChange={setJ}
          />
          <Slider
            label="Start x"
            value={s}
            range={[...endsOf(domain), halfWidthOf(domain) / 50]}
            onChange={setS}
          />
        </div>
        <p className="help">
          Y is this run’s U, and Z is {experiment.scheme === "paper" ? "its own Z" : "∇U"}. Longer time steps
          leave a wider spread.
        </p>
      </div>
    </Dialog>
  );
}
