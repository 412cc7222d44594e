import { Pencil, Presentation } from "lucide-react";
import { Suspense, type ReactElement } from "react";
import { setView, useExperiment, useIsStale } from "../../app.ts";
import { openEditor, useEditor } from "../../editor/actions.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import { EquationLine } from "../EquationLine.tsx";
import { Outcome } from "../outcome/Outcome.tsx";
import { ParameterSliders } from "../settings/ParameterSliders.tsx";
import { useRecord, useScene } from "../scene.ts";
import { Panels, PanelSwitches } from "./Panels.tsx";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

const WalkerPictures = lazyPart(() => import("../../walkers/WalkerPictures.tsx"));

/** The equation and its plots. They have little to show until KaTeX and Plotly come, so the first paint goes without them. */
export default function Stage(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const editing = useEditor(({ draft }) => Boolean(draft));
  const problem = useExperiment((state) => state.resolved.experiment.problem);
  const hasWalkers = useRecord(scene, ({ frames }) => frames.at(-1)?.walkers !== undefined);
  return (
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
        {!editing && (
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
        <PanelSwitches scene={scene} />
      </div>
      <Panels scene={scene} />
      <Outcome scene={scene} />
      <Suspense>{hasWalkers && <WalkerPictures scene={scene} />}</Suspense>
    </div>
  );
}
