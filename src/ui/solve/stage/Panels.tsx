import { Suspense, type ReactElement } from "react";
import { VIEW_FIELDS } from "../../../experiment/links/view.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import { Enlarged } from "../../plots/large-type.ts";
import type { Scene } from "../scene.ts";
import { useFocus, useShownPanels } from "./focus.ts";
import { EnlargeButton } from "./PanelButtons.tsx";

const PANELS = {
  paths: lazyPart(() => import("../../paths/PathsPanel.tsx")),
  network: lazyPart(() => import("../../network/NetworkPanel.tsx")),
  training: lazyPart(() => import("../training/TrainingPanel.tsx")),
  walkers: lazyPart(() => import("../../walkers/WalkerPictures.tsx")),
};

/** How the answer is made. A panel that is not on show is unmounted, so it costs nothing. */
export function Panels({ scene }: { scene: Scene }): ReactElement | null {
  const shown = useShownPanels(scene);
  const large = useFocus(scene) !== undefined;
  if (shown.length === 0) return null;
  return (
    <div className="panels" data-large={large}>
      {shown.map((part) => {
        const Panel = PANELS[part];
        return (
          <div key={part} data-panel={VIEW_FIELDS.focus.options[part]}>
            <EnlargeButton part={part} />
            <Enlarged value={large}>
              <Suspense fallback={<div className="card" />}>
                <Panel scene={scene} />
              </Suspense>
            </Enlarged>
          </div>
        );
      })}
    </div>
  );
}
