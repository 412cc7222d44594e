import { useEffect, useRef, type ReactElement } from "react";
import type { FormulaKey } from "../../problem/problem.ts";
import { FORM_KEYS, hasUnits, type Draft } from "../../state/experiment/draft.ts";
import { useExperiment } from "../app.ts";
import { closeEditor, deriveForcing, editDraft, switchForm, useEditor } from "./actions.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { Tex } from "../controls/Tex.tsx";
import { FaultText } from "./FaultText.tsx";
import { FormulaBox } from "./FormulaBox.tsx";
import { Numbers } from "./Numbers.tsx";
import { ParameterRows } from "./ParameterRows.tsx";
import { UnusedParameters } from "./UnusedParameters.tsx";

const BOXES: Record<FormulaKey, [label: string, symbol: string, placeholder: string]> = {
  terminal: ["Terminal value", "G(x)", "sech(x) e^(ix)"],
  driver: ["Driver", "f(t, x, u)", "0"],
  exact: ["Exact solution", "", "optional"],
  initial: ["Initial wave", "ψ₀(x)", "exp(-x^2/2)"],
  potential: ["Potential", "V(t, x)", "0"],
  g: ["Coupling", "g", "0"],
};

const FORMS = { paper: "The paper’s form", forward: "Forward in time" };

function template(draft: Draft): string {
  if (draft.form === "paper") return "i\\,\\partial_t u = \\tfrac{\\nu}{2}\\Delta u + f, \\quad u(T, x) = G";
  const [rate, weight] = hasUnits(draft) ? ["i\\hbar", "\\tfrac{\\hbar^2}{2m}"] : ["i", "\\tfrac{\\nu}{2}"];
  return `${rate}\\,\\partial_t \\psi = -${weight}\\Delta \\psi + V\\psi + g|\\psi|^2\\psi`;
}

export default function Editor({ draft }: { draft: Draft }): ReactElement {
  const { exactNote, faults } = useEditor();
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
      <Segmented label="Form" options={FORMS} value={draft.form} onChange={switchForm} />
      <div className="template">
        <Tex>{template(draft)}</Tex>
      </div>
      {FORM_KEYS[draft.form].map((key) => {
        const [label, symbol, placeholder] = BOXES[key];
        const title = (
          <>
            {label} <var>{symbol}</var>
          </>
        );
        return <FormulaBox key={key} draft={draft} name={key} label={title} placeholder={placeholder} />;
      })}
      {exactNote && whole && draft.exact.trim() && (
        <div className="callout" role="note">
          <p>{exactNote}</p>
          <button onClick={deriveForcing}>Derive the forcing that makes it exact</button>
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
      {draft.form === "forward" && (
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
