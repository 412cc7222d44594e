import type { ReactElement } from "react";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { methodOf } from "../../solver/methods.ts";
import { setView } from "../app.ts";
import { Segmented } from "../controls/Segmented.tsx";
import type { Scene } from "./scene.ts";
import { WaveLegend } from "./WavePlots.tsx";

/** The legend, and whatever must be known to read the plots rightly. */
export function StageBar({ scene, stale }: { scene: Scene; stale: boolean }): ReactElement {
  const { problem, scheme } = scene.experiment;
  return (
    <div className="stage-bar">
      <WaveLegend scene={scene} />
      {stale && <span className="tag stale">Out of date: press Run</span>}
      {scheme === "symmetric" && <span className="tag">Backwave’s scheme, not the paper’s</span>}
      {problem.dimension > 2 && methodOf(scene.experiment).sampledNearby && (
        <span className="tag">Holds only near the slices shown</span>
      )}
      {problem.slices.length > 1 && (
        <Segmented
          small
          label="Slice"
          options={VIEW_FIELDS.slice.options}
          value={problem.slices[scene.slice]}
          onChange={(slice) => setView({ slice })}
        />
      )}
    </div>
  );
}
