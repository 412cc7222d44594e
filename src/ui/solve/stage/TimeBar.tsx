import { History, Square } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { isUntrusted } from "../../../experiment/results.ts";
import { isForward } from "../../../problem/problem.ts";
import { fromTime } from "../../../run/trust.ts";
import { frontier } from "../../../state/run/run-record.ts";
import { holdPlayback, replay, showStep, usePlayback } from "../../app.ts";
import { formatTime } from "../../labels.ts";
import { useRecord, useShown, type Scene } from "../scene.ts";

/** Fills as the walk goes: from T on the right for u, and from 0 on the left for ψ. Dragging it replays any finished step. */
export function TimeBar({ scene }: { scene: Scene }): ReactElement {
  const { steps, problem } = scene.experiment;
  const forward = isForward(problem);
  const reached = useRecord(scene, frontier) ?? steps;
  const untrusted = useRecord(scene, ({ frames }) => frames.find(isUntrusted));
  // The error passed the limit somewhere in the step that led there.
  const trustedTo = useRecord(scene, ({ frames }) => frames[frames.findIndex(isUntrusted) - 1]?.j) ?? 0;
  const playhead = usePlayback();
  // Before a run the plots show the end, where the walk is going.
  const j = useRecord(scene, ({ frames }) => frames.length > 0) ? playhead.j : 0;
  const playing = playhead.following && j > reached + 1;
  const t = formatTime(useShown(scene).t);
  /** From a step to its place on the bar, and back. */
  const mirrored = (step: number): number => (forward ? steps - step : step);
  return (
    <div className="time-bar" data-forward={forward}>
      <button
        className="icon"
        disabled={reached === steps}
        aria-label={playing ? "Hold the playback" : "Replay the steps"}
        title={playing ? "Hold the playback" : "Replay the steps"}
        onClick={playing ? holdPlayback : replay}
      >
        {playing ? <Square /> : <History />}
      </button>
      <span>0</span>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`t = ${t}${untrusted && j <= untrusted.j ? ", not to be trusted" : ""}`}
        min={0}
        max={steps}
        value={mirrored(j)}
        disabled={reached === steps}
        style={
          {
            "--reached": `${(100 * reached) / steps}%`,
            "--trusted": `${(100 * trustedTo) / steps}%`,
          } as CSSProperties
        }
        onChange={(event) => showStep(mirrored(Number(event.target.value)))}
      />
      <var>T</var>
      <span className="time-now">
        <var>t</var> = {t}
      </span>
      {untrusted && <p className="help untrusted-note">Not to be trusted {fromTime(problem, untrusted.t)}</p>}
    </div>
  );
}
