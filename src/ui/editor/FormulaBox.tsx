import { useId, type ReactElement, type ReactNode } from "react";
import { FormulaError } from "../../formula/error.ts";
import { toTex } from "../../formula/tex.ts";
import { readText, type Draft, type TextKey } from "../../state/experiment/draft.ts";
import { editDraft, useEditor } from "../app.ts";
import { Tex } from "../controls/Tex.tsx";

interface Props {
  draft: Draft;
  name: TextKey;
  label: ReactNode;
  placeholder: string;
}

/** A formula as typed, with its fault underlined or else its typeset form below it. */
export function FormulaBox({ draft, name, label, placeholder }: Props): ReactElement {
  const id = useId();
  const text = draft[name];
  const read =
    useEditor(({ fault }) => (fault?.key === name ? fault.error : undefined)) ?? readText(draft, name);
  const fault = read instanceof FormulaError ? read : undefined;
  const { start, end } = fault?.span ?? { start: text.length, end: text.length };
  return (
    <div className="control formula-box">
      <label className="control-label" htmlFor={id}>
        {label}
      </label>
      <div className="formula-input">
        {/* The same text lies under the box, to give it its height and to carry the underline. */}
        <div aria-hidden="true">
          {text.slice(0, start)}
          {fault && <mark>{text.slice(start, end)}</mark>}
          {text.slice(end)}&nbsp;
        </div>
        <textarea
          id={id}
          rows={1}
          value={text}
          placeholder={placeholder}
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          aria-invalid={Boolean(fault)}
          aria-describedby={`${id}-reading`}
          onChange={(event) => editDraft({ [name]: event.target.value })}
          onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
        />
      </div>
      <div id={`${id}-reading`} className="formula-reading">
        {fault && (
          <p className="fault" role="alert">
            {fault.message}
          </p>
        )}
        {fault?.offers.map((offer) => (
          <button key={offer} className="offer" onClick={() => editDraft({ [name]: offer })}>
            {offer}
          </button>
        ))}
        {read && !(read instanceof FormulaError) && <Tex>{toTex(read)}</Tex>}
      </div>
    </div>
  );
}
