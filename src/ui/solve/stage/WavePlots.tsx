import { Suspense, type ReactElement } from "react";
import { lazyPart } from "../../controls/lazy-part.ts";
import type { Scene } from "../scene.ts";
import { hasLargePicture } from "./large-picture.ts";
import { EnlargeButton } from "./PanelButtons.tsx";

const WaveCards = lazyPart(() => import("../../waves/WaveCards.tsx"));

const LargePicture = lazyPart(() => import("../../waves/large/LargePicture.tsx"));

const PLACEHOLDER = (
  <>
    <div className="card" />
    <div className="card" />
  </>
);

export function WavePlots({ scene }: { scene: Scene }): ReactElement {
  return (
    <>
      {hasLargePicture(scene.experiment) && (
        <div className="large-picture">
          <Suspense fallback={<div className="card" />}>
            <LargePicture scene={scene} />
          </Suspense>
        </div>
      )}
      <div className="waves">
        <EnlargeButton part="waves" />
        <Suspense fallback={PLACEHOLDER}>
          <WaveCards scene={scene} />
        </Suspense>
      </div>
    </>
  );
}
