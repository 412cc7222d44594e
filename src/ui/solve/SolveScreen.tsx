import { useMemo, type ReactElement } from "react";
import { VIEW_FIELDS } from "../../experiment/view.ts";
import { useExperiment } from "../../state/experiment.ts";
import { usePreview } from "../../state/preview.ts";
import { useIsStale, useRun } from "../../state/run.ts";
import { setView, useView } from "../../state/view.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { EquationLine } from "./EquationLine.tsx";
import { ErrorPlot } from "./ErrorPlot.tsx";
import { Examples } from "./Examples.tsx";
import { LossPlot } from "./LossPlot.tsx";
import { Outcome } from "./Outcome.tsx";
import { RunControls } from "./RunControls.tsx";
import type { Scene } from "./scene.ts";
import { SettingsPanel } from "./SettingsPanel.tsx";
import { SpaceTimeMap } from "./SpaceTimeMap.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WaveLegend, WavePlots } from "./WavePlots.tsx";

function useScene(): Scene {
  const onPanel = useExperiment((state) => state.resolved.experiment);
  const experiment = useRun(({ record }) => record?.experiment) ?? onPanel;
  const preview = usePreview(experiment.problem);
  const slice = useView((view) => Math.max(0, experiment.problem.slices.indexOf(view.slice)));
  return useMemo(() => ({ experiment, preview, slice }), [experiment, preview, slice]);
}

export function SolveScreen(): ReactElement {
  const scene = useScene();
  const stale = useIsStale();
  const problem = useExperiment((state) => state.resolved.experiment.problem);
  return (
    <main className="solve">
      <div className="panel">
        <div className="panel-scroll">
          <Examples />
          <SettingsPanel />
        </div>
        <RunControls />
      </div>
      <div className="stage" data-stale={stale}>
        <div className="equation-row">
          <EquationLine problem={problem} />
        </div>
        <StageBar scene={scene} stale={stale} />
        <WavePlots scene={scene} />
        <TimeBar scene={scene} />
        <div className="diagnostics">
          {scene.experiment.method === "adam" && <LossPlot scene={scene} />}
          <ErrorPlot scene={scene} />
          <SpaceTimeMap scene={scene} />
        </div>
        <Outcome scene={scene} />
      </div>
    </main>
  );
}

/** The legend, and whatever must be known to read the plots rightly. */
function StageBar({ scene, stale }: { scene: Scene; stale: boolean }): ReactElement {
  const { problem, scheme, method } = scene.experiment;
  return (
    <div className="stage-bar">
      <WaveLegend scene={scene} />
      {stale && <span className="tag stale">Out of date: press Run</span>}
      {scheme === "symmetric" && <span className="tag">Backwave’s scheme, not the paper’s</span>}
      {problem.dimension > 2 && method === "adam" && (
        <span className="tag">Holds only near the slices shown</span>
      )}
      {problem.slices.length > 1 && (
        <Segmented
          small
          label="Slice"
          options={VIEW_FIELDS.slice.options}
          value={problem.slices[scene.slice]}
          onChange={(slice) => setView({ slice })}
        />
      )}
    </div>
  );
}
