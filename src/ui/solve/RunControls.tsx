import { Pause, Play, RotateCcw, StepBack, StepForward } from "lucide-react";
import { Suspense, type ReactElement } from "react";
import { isForward } from "../../problem/problem.ts";
import { useExperiment, pauseRun, resetRun, startRun, useRun } from "../app.ts";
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
  const running = useRun(({ status, origin }) => status === "running" && origin !== "live");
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

export function RunControls(): ReactElement {
  const controls = useSharedHeight("--controls-height");
  const idle = useRun(({ status }) => status === "idle");
  return (
    <div ref={controls} className="run-controls">
      <Suspense>
        <LongRunNote />
      </Suspense>
      <RunButton />
      <StepButton />
      <button disabled={idle} onClick={() => resetRun()}>
        <RotateCcw />
        Reset
      </button>
    </div>
  );
}
