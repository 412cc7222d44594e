import { Suspense, type ReactElement } from "react";
import { lazyPart } from "../../controls/lazy-part.ts";
import { Outcome } from "../outcome/Outcome.tsx";
import { Panels, PanelSwitches } from "./Panels.tsx";
import { useRecord, type Scene } from "../scene.ts";
import { StageBar } from "./StageBar.tsx";
import { TimeBar } from "./TimeBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

const WalkerPictures = lazyPart(() => import("../../walkers/WalkerPictures.tsx"));

/** Everything under the equation. */
export function Plots({ scene, stale }: { scene: Scene; stale: boolean }): ReactElement {
  const hasWalkers = useRecord(scene, ({ frames }) => frames.at(-1)?.walkers !== undefined);
  return (
    <>
      <StageBar scene={scene} stale={stale} />
      <WavePlots scene={scene} />
      <div className="time-row">
        <TimeBar scene={scene} />
        <PanelSwitches />
      </div>
      <Panels scene={scene} />
      <Outcome scene={scene} />
      <Suspense>{hasWalkers && <WalkerPictures scene={scene} />}</Suspense>
    </>
  );
}
