import { Pencil, Presentation } from "lucide-react";
import { lazy, Suspense, type ReactElement } from "react";
import { methodOf } from "../../solver/methods.ts";
import { openEditor, useEditor, useExperiment, useIsStale, setView } from "../app.ts";
import { EquationLine } from "./EquationLine.tsx";
import { ErrorPlot } from "./ErrorPlot.tsx";
import { Examples } from "./Examples.tsx";
import { LossPlot } from "./LossPlot.tsx";
import { Outcome } from "./Outcome.tsx";
import { ParameterSliders } from "./ParameterSliders.tsx";
import { RunControls } from "./RunControls.tsx";
import { useRecord, useScene } from "./scene.ts";
import { SettingsPanel } from "./SettingsPanel.tsx";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

const Editor = lazy(() => import("../editor/Editor.tsx"));
const SpaceTimeMap = lazy(() => import("./SpaceTimeMap.tsx"));
const WalkerPictures = lazy(() => import("../walkers/WalkerPictures.tsx"));

export function SolveScreen(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const hasWalkers = useRecord(scene, ({ frames }) => frames.at(-1)?.walkers !== undefined);
  const draft = useEditor((state) => state.draft);
  const problem = useExperiment((state) => state.resolved.experiment.problem);
  return (
    <main className="solve" data-editing={Boolean(draft)}>
      <div className="panel">
        <div className="panel-scroll">
          <Suspense>{draft ? <Editor draft={draft} /> : <Examples />}</Suspense>
          <SettingsPanel />
        </div>
        <RunControls />
      </div>
      <div className="stage" data-stale={stale}>
        <div className="equation-row">
          <EquationLine problem={problem} />
          <button
            className="icon wide-only"
            aria-label="Projector mode"
            title="Projector mode"
            onClick={() => setView({ projector: 1 })}
          >
            <Presentation />
          </button>
          {!draft && (
            <button onClick={() => openEditor()}>
              <Pencil />
              Edit
            </button>
          )}
        </div>
        <ParameterSliders />
        <StageBar scene={scene} stale={stale} />
        <WavePlots scene={scene} />
        <TimeBar scene={scene} />
        <Suspense>{hasWalkers && <WalkerPictures scene={scene} />}</Suspense>
        <div className="diagnostics">
          {methodOf(scene.experiment).trains && <LossPlot scene={scene} />}
          <ErrorPlot scene={scene} />
          <Suspense fallback={<div className="card" />}>
            <SpaceTimeMap scene={scene} />
          </Suspense>
        </div>
        <Outcome scene={scene} />
      </div>
    </main>
  );
}
