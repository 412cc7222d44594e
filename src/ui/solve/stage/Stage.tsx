import { Pencil, Presentation } from "lucide-react";
import type { ReactElement } from "react";
import { openEditor, setView, useEditor, useExperiment, useIsStale } from "../../app.ts";
import { EquationLine } from "../EquationLine.tsx";
import { ParameterSliders } from "../settings/ParameterSliders.tsx";
import { Plots } from "./Plots.tsx";
import { useScene } from "../scene.ts";

/** The equation and its plots. They have little to show until KaTeX and Plotly come, so the first paint goes without them. */
export default function Stage(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const editing = useEditor(({ draft }) => Boolean(draft));
  const problem = useExperiment((state) => state.resolved.experiment.problem);
  return (
    <div className="stage" data-stale={stale}>
      <div className="equation-row">
        <EquationLine problem={problem} />
        <button
          className="icon wide-only"
          aria-label="Projector mode"
          title="Projector mode"
          onClick={() => setView({ projector: 1 })}
        >
          <Presentation />
        </button>
        {!editing && (
          <button onClick={() => openEditor()}>
            <Pencil />
            Edit
          </button>
        )}
      </div>
      <ParameterSliders />
      <Plots scene={scene} stale={stale} />
    </div>
  );
}
