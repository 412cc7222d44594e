import type { ReactElement } from "react";
import { methodOf } from "../../solver/methods.ts";
import type { Scene } from "../solve/scene.ts";

export default function NetworkPanel({ scene }: { scene: Scene }): ReactElement {
  return (
    <div className="card plot-card">
      <div className="plot-heading">
        <h2>Network</h2>
      </div>
      <p className="help">{methodOf(scene.experiment).description}</p>
    </div>
  );
}
