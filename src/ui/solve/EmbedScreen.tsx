import type { ReactElement } from "react";
import { currentLink, setView, useIsStale, useView } from "../app.ts";
import { EquationLine } from "./EquationLine.tsx";
import { ExampleMenu } from "./examples/ExampleMenu.tsx";
import { Outcome } from "./outcome/Outcome.tsx";
import { Panels, PanelSwitches } from "./stage/Panels.tsx";
import { ParameterSliders } from "./settings/ParameterSliders.tsx";
import { RunButton, StepButton } from "./RunControls.tsx";
import { useScene } from "./scene.ts";
import { StageBar } from "./stage/StageBar.tsx";
import { TimeBar } from "./stage/TimeBar.tsx";
import { WavePlots } from "./stage/WavePlots.tsx";

/** The stage with no settings, for a projector. An iframe has less room, and goes without the panels too. */
export default function EmbedScreen(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const embedded = useView(({ embed }) => embed === 1);
  return (
    <main className="stage embed" data-stale={stale}>
      {embedded && <h1 className="hidden-text">Backwave</h1>}
      <div className="equation-row">
        <EquationLine problem={scene.experiment.problem} />
        {!embedded && <ExampleMenu />}
        {!embedded && <button onClick={() => setView({ projector: 0 })}>Leave projector mode</button>}
      </div>
      <ParameterSliders />
      <StageBar scene={scene} stale={stale} />
      <WavePlots scene={scene} />
      <div className="embed-controls">
        <RunButton />
        {!embedded && <StepButton />}
        <TimeBar scene={scene} />
        {embedded ? (
          <a href={currentLink({ embed: 0 })} target="_blank" rel="noreferrer">
            Open in Backwave
          </a>
        ) : (
          <PanelSwitches scene={scene} />
        )}
      </div>
      {!embedded && <Panels scene={scene} />}
      <Outcome scene={scene} brief />
    </main>
  );
}
