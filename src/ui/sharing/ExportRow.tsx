import type { ReactElement } from "react";

interface Props {
  title: string;
  /** What the file holds, where its title does not say. */
  note?: string;
  /** A button for each format. */
  formats: Record<string, () => unknown>;
  /** Why it cannot be exported now. */
  unavailable?: string | false;
}

export function ExportRow({ title, note, formats, unavailable }: Props): ReactElement {
  return (
    <li>
      <span>
        {title} {unavailable && <small className="muted">{unavailable}</small>}
        {note && <small className="muted export-note">{note}</small>}
      </span>
      {Object.entries(formats).map(([format, save]) => (
        <button
          key={format}
          aria-label={`${title} as ${format}`}
          disabled={Boolean(unavailable)}
          onClick={save}
        >
          {format}
        </button>
      ))}
    </li>
  );
}
