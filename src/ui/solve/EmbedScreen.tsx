import type { ReactElement } from "react";
import { currentLink } from "../../state/address.ts";
import { RunButton } from "./RunControls.tsx";
import { useScene } from "./scene.ts";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

/** For an iframe: only the plots, the time bar and Run. */
export function EmbedScreen(): ReactElement {
  const scene = useScene();
  return (
    <main className="stage embed">
      <h1 className="hidden-text">Backwave</h1>
      <StageBar scene={scene} stale={false} />
      <WavePlots scene={scene} />
      <div className="embed-controls">
        <RunButton />
        <TimeBar scene={scene} />
        <a href={currentLink({ embed: 0 })} target="_blank" rel="noreferrer">
          Open in Backwave
        </a>
      </div>
    </main>
  );
}
