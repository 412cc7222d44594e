import { History, Square } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { frontier } from "../../state/run/run-record.ts";
import { holdPlayback, replay, showStep, usePlayback, useRun } from "../app.ts";
import { formatTime } from "../labels.ts";
import type { Scene } from "./scene.ts";

/** Fills from T on the right towards 0. Dragging it replays any finished step. */
export function TimeBar({ scene: { experiment } }: { scene: Scene }): ReactElement {
  const { steps, problem } = experiment;
  const reached = useRun(({ record }) => (record ? frontier(record) : steps));
  const playhead = usePlayback();
  // Before a run the plots show t = 0, where the walk is going.
  const j = useRun(({ record }) => Boolean(record?.frames.length)) ? playhead.j : 0;
  const playing = playhead.following && j > reached + 1;
  const t = formatTime((j * problem.T) / steps);
  return (
    <div className="time-bar">
      <button
        className="icon"
        disabled={reached === steps}
        aria-label={playing ? "Hold the playback" : "Replay the walk"}
        title={playing ? "Hold the playback" : "Replay the walk"}
        onClick={playing ? holdPlayback : replay}
      >
        {playing ? <Square /> : <History />}
      </button>
      <span>0</span>
      <input
        type="range"
        aria-label="Time"
        aria-valuetext={`t = ${t}`}
        min={0}
        max={steps}
        value={j}
        disabled={reached === steps}
        style={{ "--reached": `${(100 * reached) / steps}%` } as CSSProperties}
        onChange={(event) => showStep(Number(event.target.value))}
      />
      <var>T</var>
      <span className="time-now">
        <var>t</var> = {t}
      </span>
    </div>
  );
}
