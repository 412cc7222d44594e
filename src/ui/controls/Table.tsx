import type { ReactElement, ReactNode } from "react";

interface Props {
  label: string;
  columns: ReactNode[];
  rows: ReactNode[][];
}

/** A table that scrolls sideways on a narrow screen. */
export function Table({ label, columns, rows }: Props): ReactElement {
  return (
    <div className="card table" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column, n) => (
              <th key={n} scope="col">
                {column}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, n) => (
                <td key={n}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
