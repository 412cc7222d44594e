import { useContext, type ReactElement } from "react";
import type { LineStyle } from "./line-styles.ts";
import { Withheld } from "./withheld.ts";

const DASHES = {
  solid: "",
  dash: "6 4",
  dot: "2 3",
  dashdot: "6 3 2 3",
  longdash: "11 4",
  longdashdot: "10 3 2 3",
};

export function Swatch({ colour, dash = "solid", width = 2 }: LineStyle): ReactElement {
  return (
    <svg className="swatch" width="26" height="8" aria-hidden="true">
      <line x1="0" x2="26" y1="4" y2="4" stroke={colour} strokeWidth={width} strokeDasharray={DASHES[dash]} />
    </svg>
  );
}

export function Legend({ entries }: { entries: [label: string, style: LineStyle][] }): ReactElement {
  const withheld = useContext(Withheld);
  return (
    <ul className="legend">
      {entries.map(([label, style], n) => (
        <li key={n} data-withheld={withheld.includes(label) || undefined}>
          <Swatch {...style} />
          {label}
        </li>
      ))}
    </ul>
  );
}
