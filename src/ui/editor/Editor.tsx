import { useEffect, useRef, type ReactElement } from "react";
import { PROBLEM_NUMBER_KEYS, PROBLEM_NUMBERS } from "../../experiment/settings.ts";
import { FORM_KEYS, problemOf, type Draft, type TextKey } from "../../state/experiment/draft.ts";
import { closeEditor, deriveForcing, editDraft, switchForm, useEditor } from "../app.ts";
import { NumberControl } from "../controls/NumberControl.tsx";
import { Segmented } from "../controls/Segmented.tsx";
import { Tex } from "../controls/Tex.tsx";
import { EquationLine } from "../solve/EquationLine.tsx";
import { FormulaBox } from "./FormulaBox.tsx";

const BOXES: Record<TextKey, [label: string, symbol: string, placeholder: string]> = {
  terminal: ["Terminal value", "G(x)", "sech(x) e^(ix)"],
  driver: ["Driver", "f(t, x, u)", "|u|^2 u"],
  exact: ["Exact solution", "", "optional"],
  initial: ["Initial wave", "ψ₀(x)", "exp(-x^2/2)"],
  potential: ["Potential", "V(x, t)", "x^2/2"],
  coupling: ["Coupling", "g", "0"],
};

const FORMS = { terminal: "The paper’s form", physical: "The physicist’s form" };
const TEMPLATES = {
  terminal: "i\\,\\partial_t u = \\tfrac{\\nu}{2}\\Delta u + f, \\quad u(T, x) = G",
  physical:
    "i\\,\\partial_t \\psi = -\\tfrac{\\nu}{2}\\Delta \\psi + V\\psi + g|\\psi|^2\\psi, \\quad \\psi(0, x) = \\psi_0",
};

export default function Editor({ draft }: { draft: Draft }): ReactElement {
  const exactNote = useEditor((state) => state.exactNote);
  const problem = problemOf(draft);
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
        <Tex>{TEMPLATES[draft.form]}</Tex>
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
      {exactNote && problem?.exact && (
        <div className="callout" role="note">
          <p>{exactNote}</p>
          <button onClick={deriveForcing}>Derive the forcing that makes it exact</button>
        </div>
      )}
      {draft.form === "physical" && problem && (
        <div className="becomes">
          <p className="help">
            Its time is T − t, so the plots show ψ₀ at T and the end state at 0. It becomes:
          </p>
          <EquationLine problem={problem} label="The terminal-value problem" />
        </div>
      )}
      <div className="editor-numbers">
        {PROBLEM_NUMBER_KEYS.map((key) => (
          <NumberControl
            key={key}
            name={key}
            field={{ ...PROBLEM_NUMBERS[key], stops: undefined }}
            value={draft[key]}
            onChange={(value) => editDraft({ [key]: value })}
          />
        ))}
      </div>
      {draft.dimension > 1 && (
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
        Paste from NumPy, MATLAB, Mathematica or LaTeX. Use x (or x1 … xd and sum(x)), t, T, d, nu, i, e and
        pi.
      </p>
    </section>
  );
}
