import { Suspense, type ReactElement } from "react";
import { create } from "zustand";
import { setView, useView } from "../../app.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import type { Scene } from "../scene.ts";
import { hasLargePicture } from "./large-picture.ts";

/** Each with the view's flag that closes it. */
const PANELS = [
  { name: "Paths", flag: "hidePaths", Panel: lazyPart(() => import("../../paths/PathsPanel.tsx")) },
  { name: "Network", flag: "hideNetwork", Panel: lazyPart(() => import("../../network/NetworkPanel.tsx")) },
  { name: "Training", flag: "hideTraining", Panel: lazyPart(() => import("../training/TrainingPanel.tsx")) },
] as const;

type Panel = (typeof PANELS)[number];

/** Beside a large picture there is room for one panel: the one that was last asked for, or none if that was closed. */
const useFront = create<{ front?: Panel | null }>(() => ({}));

function useOpenPanels(scene: Scene): Panel[] {
  const view = useView();
  const { front } = useFront();
  const open = PANELS.filter(({ flag }) => !view[flag]);
  if (!hasLargePicture(scene.experiment)) return open;
  if (front === null) return [];
  return front && open.includes(front) ? [front] : open.slice(0, 1);
}

/** How the answer is made. A closed panel is unmounted, so it costs nothing. */
export function Panels({ scene }: { scene: Scene }): ReactElement | null {
  const open = useOpenPanels(scene);
  if (open.length === 0) return null;
  return (
    <div className="panels">
      {open.map(({ name, Panel }) => (
        <div key={name} data-panel={name}>
          <Suspense fallback={<div className="card" />}>
            <Panel scene={scene} />
          </Suspense>
        </div>
      ))}
    </div>
  );
}

export function PanelSwitches({ scene }: { scene: Scene }): ReactElement {
  const open = useOpenPanels(scene);
  function toggle(panel: Panel): void {
    const closes = open.includes(panel);
    const oneAtATime = hasLargePicture(scene.experiment);
    if (oneAtATime) useFront.setState({ front: closes ? null : panel });
    setView({ [panel.flag]: closes && !oneAtATime ? 1 : 0 });
  }
  return (
    <div className="panel-switches" role="group" aria-label="Panels on show">
      {PANELS.map((panel) => (
        <button
          key={panel.name}
          aria-pressed={open.includes(panel)}
          title={`${open.includes(panel) ? "Close" : "Open"} the ${panel.name} panel`}
          onClick={() => toggle(panel)}
        >
          {panel.name}
        </button>
      ))}
    </div>
  );
}
