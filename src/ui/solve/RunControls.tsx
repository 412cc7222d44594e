import { Pause, Play, StepBack, StepForward } from "lucide-react";
import { Suspense, type ReactElement } from "react";
import { isForward } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";
import { useExperiment, pauseRun, resetRun, setRetraining, startRun, useRetraining, useRun } from "../app.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { useSharedHeight } from "../controls/use-shared-height.ts";
import { beforeRun } from "./stage/before-run.ts";

const LongRunNote = lazyPart(() => import("./LongRunNote.tsx"));

function start(oneStep: boolean): void {
  beforeRun.forEach((prepare) => prepare());
  startRun(oneStep);
  // On a phone the plots may be far from the setting that was just changed.
  document.querySelector(".waves")?.scrollIntoView({ block: "nearest" });
}

export function RunButton(): ReactElement {
  // A run that a change started leaves the button as it is, so a press that was meant for Run cannot pause it.
  const running = useRun(({ status, origin }) => status === "running" && origin === "started");
  return (
    <button className="primary" onClick={() => (running ? pauseRun() : start(false))}>
      {running ? <Pause /> : <Play />}
      {running ? "Pause" : "Run"}
    </button>
  );
}

export function StepButton(): ReactElement {
  const forward = useExperiment(({ resolved }) => isForward(resolved.experiment.problem));
  return (
    <button title="Take one time step" onClick={() => start(true)}>
      {forward ? <StepForward /> : <StepBack />}
      Step
    </button>
  );
}

function RetrainingSwitch(): ReactElement | null {
  const enabled = useRetraining((state) => state.enabled);
  const armed = useRun((state) => state.armed);
  const trains = useExperiment(({ resolved }) => methodOf(resolved.experiment).trains);
  if (!armed || !trains) return null;
  return (
    <label className="retraining" title="A run of more than a few seconds still waits for Run">
      <input type="checkbox" checked={enabled} onChange={({ target }) => setRetraining(target.checked)} />
      Train again after each change
    </label>
  );
}

export function RunControls(): ReactElement {
  const controls = useSharedHeight("--controls-height");
  const idle = useRun(({ status }) => status === "idle");
  return (
    <div ref={controls} className="run-controls">
      <Suspense>
        <LongRunNote />
      </Suspense>
      {!idle && (
        <div className="after-run">
          <RetrainingSwitch />
          <button className="link" onClick={() => resetRun()}>
            Reset
          </button>
        </div>
      )}
      <RunButton />
      <StepButton />
    </div>
  );
}
