import { Pencil, Presentation } from "lucide-react";
import { lazy, Suspense, type ReactElement } from "react";
import { openEditor, useEditor, useExperiment, useIsStale, setView } from "../app.ts";
import { EquationLine } from "./EquationLine.tsx";
import { Examples } from "./Examples.tsx";
import { Panels, PanelSwitches } from "./Panels.tsx";
import { ParameterSliders } from "./ParameterSliders.tsx";
import { RunControls } from "./RunControls.tsx";
import { useRecord, useScene } from "./scene.ts";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

const Editor = lazy(() => import("../editor/Editor.tsx"));
const Outcome = lazy(() => import("./Outcome.tsx"));
const SettingsPanel = lazy(() => import("./SettingsPanel.tsx"));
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
          <Suspense>
            <SettingsPanel />
          </Suspense>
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
        <div className="time-row">
          <TimeBar scene={scene} />
          <PanelSwitches />
        </div>
        <Panels scene={scene} />
        <Suspense fallback={<div className="outcome" />}>
          <Outcome scene={scene} />
        </Suspense>
        <Suspense>{hasWalkers && <WalkerPictures scene={scene} />}</Suspense>
      </div>
    </main>
  );
}
