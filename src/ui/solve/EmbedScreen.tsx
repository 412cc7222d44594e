import type { ReactElement } from "react";
import { currentLink, useIsStale, useView } from "../app.ts";
import { LeaveProjector } from "../shell/LeaveProjector.tsx";
import { EquationLine } from "./EquationLine.tsx";
import { ExampleMenu } from "./examples/ExampleMenu.tsx";
import { Outcome } from "./outcome/Outcome.tsx";
import { ParameterSliders } from "./settings/ParameterSliders.tsx";
import { RunButton, StepButton } from "./RunControls.tsx";
import { useScene } from "./scene.ts";
import { Figures } from "./stage/Figures.tsx";
import { useFocus } from "./stage/focus.ts";
import { PanelSwitches } from "./stage/PanelButtons.tsx";
import { stageMarks } from "./stage/stage-marks.ts";
import { TimeBar } from "./stage/TimeBar.tsx";
import { Tries } from "./tries/Tries.tsx";

/** The stage with no settings, for a projector. An iframe has less room, and goes without the panels too. */
export default function EmbedScreen(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const embedded = useView(({ embed }) => embed === 1);
  const focus = useFocus(scene);
  return (
    <main className="stage embed" {...stageMarks(scene, stale, focus)}>
      {embedded && <h1 className="hidden-text">Backwave</h1>}
      <div className="equation-row">
        <EquationLine problem={scene.experiment.problem} />
        {!embedded && <ExampleMenu />}
        {!embedded && <LeaveProjector />}
      </div>
      <ParameterSliders />
      <Figures scene={scene} stale={stale}>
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
      </Figures>
      {!embedded && <Tries scene={scene} />}
      <Outcome scene={scene} brief />
    </main>
  );
}
