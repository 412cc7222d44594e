import { Pencil } from "lucide-react";
import type { ReactElement } from "react";
import { useExperiment, useIsStale } from "../../app.ts";
import { openEditor, useEditor } from "../../editor/actions.ts";
import { EquationLine } from "../EquationLine.tsx";
import { Outcome } from "../outcome/Outcome.tsx";
import { ParameterSliders } from "../settings/ParameterSliders.tsx";
import { useScene } from "../scene.ts";
import { Tries } from "../tries/Tries.tsx";
import { Figures } from "./Figures.tsx";
import { useFocus } from "./focus.ts";
import { PanelSwitches } from "./PanelButtons.tsx";
import { stageMarks } from "./stage-marks.ts";
import { TimeBar } from "./TimeBar.tsx";

/** The equation and its plots. They have little to show until KaTeX and Plotly come, so the first paint goes without them. */
export default function Stage(): ReactElement {
  const scene = useScene();
  const stale = useIsStale() && !scene.sketched;
  const editing = useEditor(({ draft }) => Boolean(draft));
  const problem = useExperiment((state) => state.resolved.experiment.problem);
  const focus = useFocus(scene);
  return (
    <div className="stage" {...stageMarks(scene, stale, focus)}>
      <div className="equation-row">
        <EquationLine problem={problem} />
        {!editing && (
          <button onClick={() => openEditor()}>
            <Pencil />
            Edit
          </button>
        )}
      </div>
      <ParameterSliders />
      <Figures scene={scene} stale={stale}>
        <div className="time-row">
          <TimeBar scene={scene} />
          <PanelSwitches scene={scene} />
        </div>
      </Figures>
      <Tries scene={scene} />
      <Outcome scene={scene} brief={focus !== undefined} />
    </div>
  );
}
