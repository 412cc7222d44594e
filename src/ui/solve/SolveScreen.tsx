import { Pencil, Presentation } from "lucide-react";
import { Suspense, type ReactElement } from "react";
import { openEditor, useEditor, useExperiment, useIsStale, setView } from "../app.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { EquationLine } from "./EquationLine.tsx";
import { Examples } from "./Examples.tsx";
import { ParameterSliders } from "./ParameterSliders.tsx";
import { RunControls } from "./RunControls.tsx";
import { useScene } from "./scene.ts";

const Editor = lazyPart(() => import("../editor/Editor.tsx"));
const Plots = lazyPart(() => import("./Plots.tsx"));
const SettingsPanel = lazyPart(() => import("./SettingsPanel.tsx"));

export function SolveScreen(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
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
        <Suspense fallback={<div className="waves card" />}>
          <Plots scene={scene} stale={stale} />
        </Suspense>
      </div>
    </main>
  );
}
