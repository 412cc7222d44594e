import type { ReactElement } from "react";
import { currentLink, setView, useView } from "../app.ts";
import { EquationLine } from "./EquationLine.tsx";
import { ParameterSliders } from "./ParameterSliders.tsx";
import { RunButton } from "./RunControls.tsx";
import { useScene } from "./scene.ts";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

/** For an iframe or a projector: only the plots, the time bar and Run. */
export function EmbedScreen(): ReactElement {
  const scene = useScene();
  const embedded = useView(({ embed }) => embed === 1);
  return (
    <main className="stage embed">
      {embedded ? (
        <h1 className="hidden-text">Backwave</h1>
      ) : (
        <div className="equation-row">
          <EquationLine problem={scene.experiment.problem} />
        </div>
      )}
      <ParameterSliders />
      <StageBar scene={scene} stale={false} />
      <WavePlots scene={scene} />
      <div className="embed-controls">
        <RunButton />
        <TimeBar scene={scene} />
        {embedded ? (
          <a href={currentLink({ embed: 0 })} target="_blank" rel="noreferrer">
            Open in Backwave
          </a>
        ) : (
          <button onClick={() => setView({ projector: 0 })}>Leave projector mode</button>
        )}
      </div>
    </main>
  );
}
