import type { ReactElement } from "react";
import { methodOf } from "../../../solver/methods.ts";
import { ErrorPlot } from "./ErrorPlot.tsx";
import { LossPlot } from "./LossPlot.tsx";
import type { Scene } from "../scene.ts";
import "../../styles/training.css";

/** What the networks minimise, beside what matters. */
export default function TrainingPanel({ scene }: { scene: Scene }): ReactElement {
  const { trains } = methodOf(scene.experiment);
  return (
    <section className="card training" aria-label="Training">
      <div className="plot-heading">
        <h2>Training</h2>
        {!trains && <span className="plot-aside">none, so no loss</span>}
      </div>
      <div className="training-plots">
        {trains && <LossPlot scene={scene} />}
        <ErrorPlot scene={scene} />
      </div>
    </section>
  );
}
