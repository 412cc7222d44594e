import { Suspense, type ReactElement } from "react";
import { setView, useView } from "../../app.ts";
import { lazyPart } from "../../controls/lazy-part.ts";
import type { Scene } from "../scene.ts";

/** Each with the view's flag that closes it. */
const PANELS = [
  { name: "Paths", flag: "hidePaths", Panel: lazyPart(() => import("../../paths/PathsPanel.tsx")) },
  { name: "Network", flag: "hideNetwork", Panel: lazyPart(() => import("../../network/NetworkPanel.tsx")) },
  { name: "Training", flag: "hideTraining", Panel: lazyPart(() => import("../training/TrainingPanel.tsx")) },
] as const;

/** How the answer is made. A closed panel is unmounted, so it costs nothing. */
export function Panels({ scene }: { scene: Scene }): ReactElement | null {
  const view = useView();
  const open = PANELS.filter(({ flag }) => !view[flag]);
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

export function PanelSwitches(): ReactElement {
  const view = useView();
  return (
    <div className="panel-switches" role="group" aria-label="Panels on show">
      {PANELS.map(({ name, flag }) => (
        <button
          key={name}
          aria-pressed={!view[flag]}
          title={`${view[flag] ? "Open" : "Close"} the ${name} panel`}
          onClick={() => setView({ [flag]: 1 - view[flag] })}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
