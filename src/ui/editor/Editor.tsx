import { Fragment, useEffect, useRef, type ReactElement } from "react";
import { formulaKeysOf, type Draft } from "../../state/experiment/draft.ts";
import { useExperiment } from "../app.ts";
import { closeEditor, deriveForcing, editDraft, switchForm, switchToHeat, useEditor } from "./actions.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { Tex } from "../controls/Tex.tsx";
import { EquationChoice } from "./EquationChoice.tsx";
import { FaultText } from "./FaultText.tsx";
import { FormulaBox } from "./FormulaBox.tsx";
import { Numbers } from "./Numbers.tsx";
import { ParameterRows } from "./ParameterRows.tsx";
import { UnusedParameters } from "./UnusedParameters.tsx";
import { templateOf, wordingOf } from "./wording.ts";

export default function Editor({ draft }: { draft: Draft }): ReactElement {
  const { exactNote, solvesHeat, faults, heat } = useEditor();
  const { forms, boxes, driverHelp } = wordingOf(heat);
  const { experiment, analysis, doubts } = useExperiment((state) => state.resolved);
  const whole = Object.keys(faults).length === 0;
  const section = useRef<HTMLElement>(null);
  // The button that opened it has gone, and on a phone it may be out of sight.
  useEffect(() => section.current?.focus(), []);
  return (
    <section ref={section} tabIndex={-1} className="editor" aria-label="Equation editor">
      <div className="section-heading">
        <h2>Your equation</h2>
        <button className="link" onClick={closeEditor}>
          Close the editor
        </button>
      </div>
      <EquationChoice draft={draft} />
      <Segmented label="Form" options={forms} value={draft.form} onChange={switchForm} />
      <div className="template">
        {templateOf(draft, heat).map((line) => (
          <div key={line}>
            <Tex>{line}</Tex>
          </div>
        ))}
      </div>
      {formulaKeysOf(draft, heat).map((key) => {
        const [label, symbol, placeholder] = boxes[key];
        const title = (
          <>
            {label} <var>{symbol}</var>
          </>
        );
        return (
          <Fragment key={key}>
            <FormulaBox draft={draft} name={key} label={title} placeholder={placeholder} />
            {key === "driver" && driverHelp && <p className="help">{driverHelp}</p>}
          </Fragment>
        );
      })}
      {draft.form === "forward" && !heat && draft.driver.trim() && (
        <p className="help">
          Your driver is set aside, since only heat has one in this form. Choose Heat to get it back.
        </p>
      )}
      {exactNote && whole && draft.exact.trim() && (
        <div className="callout" role="note">
          <p>{exactNote}</p>
          {solvesHeat ? (
            <button onClick={switchToHeat}>Switch to the heat equation</button>
          ) : (
            <button onClick={deriveForcing}>Derive the forcing that makes it exact</button>
          )}
        </div>
      )}
      {whole &&
        [...doubts.filter((doubt) => doubt !== exactNote), ...analysis.cautions].map((warning) => (
          <p key={warning} className="callout" role="note">
            {warning}
          </p>
        ))}
      <ParameterRows draft={draft} />
      <UnusedParameters draft={draft} />
      {draft.form === "forward" && (!heat || draft.units) && (
        <label className="check">
          <input
            type="checkbox"
            checked={draft.units}
            onChange={({ target }) => editDraft({ units: target.checked })}
          />
          Use ħ and a mass in place of ν, as in SI units
        </label>
      )}
      <Numbers draft={draft} />
      <FaultText draft={draft} fault={faults.problem} />
      {experiment.problem.dimension > 1 && (
        <label className="check">
          <input
            type="checkbox"
            checked={draft.slices.includes("diagonal")}
            onChange={({ target }) => editDraft({ slices: target.checked ? ["axis", "diagonal"] : ["axis"] })}
          />
          Show the diagonal too
        </label>
      )}
      <p className="help">
        Paste from NumPy, MATLAB, Julia, Mathematica or LaTeX. Use x (or x, y, z, or x1 … xd and sum(x)), t,
        T, d, nu, i, e, pi and your parameters. Any number may be a formula, such as 2*pi.
      </p>
    </section>
  );
}
