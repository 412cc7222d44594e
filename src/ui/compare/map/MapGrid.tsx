import { useRef, type KeyboardEvent, type ReactElement } from "react";
import { percent } from "../../../experiment/results.ts";
import { range } from "../../../numerics/vectors.ts";
import { describeDuration } from "../../../run/estimate.ts";
import { bestKnownError, type Row } from "../../../state/compare/plan.ts";
import { superscript } from "../../labels.ts";
import { openRow } from "../comparison.ts";
import type { Cell } from "../mosaic/mosaic-cells.ts";
import { axisTitle, nameAt, problemsOf } from "../sweep/names.ts";
import { expectedTime, valuesOf } from "../sweep/sweep-figure.ts";
import { shadeOf } from "./shade.ts";

interface Props {
  rows: Row[];
  cells: Cell[];
  /** The index of the run whose wave is plotted. */
  shown: number;
  isRunning: boolean;
  onShow(index: number): void;
}

/** A cell on a phone has room for six characters. */
function shortPercent(error: number): string {
  if (error >= 10) return ">999%";
  return error < 1e-4 ? "<0.01%" : percent(error);
}

function textOf(row: Row, { frames }: Cell, isRunning: boolean): string {
  if (row.failure) return "✕";
  if (!row.run && !isRunning) return describeDuration(Math.ceil(expectedTime(row)));
  if (!row.run) return frames.length > 0 ? "…" : "";
  const error = bestKnownError(row);
  return Number.isNaN(error) ? "done" : shortPercent(error);
}

function headingOf(key: string, value: number | string): string {
  const power = Math.log10(Number(value));
  return power < -2 ? `10${superscript(Math.round(power))}` : nameAt(key, value);
}

/** The runs as a table of buttons. It is one stop for the Tab key, and the arrow keys move within it. */
export function MapGrid({ rows, cells, shown, isRunning, onShow }: Props): ReactElement {
  const body = useRef<HTMLTableSectionElement>(null);
  /** A finger cannot point, so its tap only shows the wave. */
  const isTap = useRef(false);
  const [across, down] = Object.keys(rows[0].at).reverse() as [string, string?];
  const columns = valuesOf(rows, across);
  const titleOf = (key: string): string => axisTitle(key, problemsOf(rows));

  function move(event: KeyboardEvent, from: number): void {
    isTap.current = false;
    const strides = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns.length, ArrowDown: columns.length };
    if (!(event.key in strides)) return;
    event.preventDefault();
    body.current?.querySelectorAll("button")[from + strides[event.key as keyof typeof strides]]?.focus();
  }

  function button(n: number): ReactElement {
    const error = bestKnownError(rows[n]);
    return (
      <button
        style={error >= 0 ? { background: shadeOf(error) } : undefined}
        data-failed={cells[n].failed}
        aria-label={`${cells[n].label}: ${cells[n].state}`}
        aria-current={n === shown}
        tabIndex={n === shown ? 0 : -1}
        onPointerMove={() => onShow(n)}
        onPointerDown={({ pointerType }) => {
          isTap.current = pointerType === "touch";
        }}
        onFocus={() => onShow(n)}
        onKeyDown={(event) => move(event, n)}
        onClick={() => (isTap.current ? onShow(n) : openRow(rows[n]))}
      >
        <span>{textOf(rows[n], cells[n], isRunning)}</span>
      </button>
    );
  }

  return (
    <div className="map-grid">
      {down && <span className="map-down">{titleOf(down)}</span>}
      <table>
        <caption>{titleOf(across)}</caption>
        <thead>
          <tr>
            {down && <td />}
            {columns.map((value) => (
              <th key={value} scope="col">
                {headingOf(across, value)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody ref={body}>
          {range(rows.length / columns.length).map((line) => (
            <tr key={line}>
              {down && <th scope="row">{headingOf(down, rows[line * columns.length].at[down])}</th>}
              {columns.map((value, n) => (
                <td key={value}>{button(line * columns.length + n)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
