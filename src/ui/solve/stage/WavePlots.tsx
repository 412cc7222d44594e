import { Suspense, type ReactElement } from "react";
import { lazyPart } from "../../controls/lazy-part.ts";
import type { Scene } from "../scene.ts";

const WaveCards = lazyPart(() => import("../../waves/WaveCards.tsx"));

const PLACEHOLDER = (
  <>
    <div className="card" />
    <div className="card" />
  </>
);

export function WavePlots({ scene }: { scene: Scene }): ReactElement {
  return (
    <div className="waves">
      <Suspense fallback={PLACEHOLDER}>
        <WaveCards scene={scene} />
      </Suspense>
    </div>
  );
}
