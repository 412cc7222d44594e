// Card pictures for the examples whose given wave says little of what happens to it.
import type { ReactElement } from "react";
import { range } from "../../../numerics/vectors.ts";

function Sketch({ children }: { children: ReactElement[] }): ReactElement {
  return (
    <svg
      className="thumbnail sketch"
      viewBox="0 0 120 40"
      preserveAspectRatio="xMidYMid slice"
      aria-hidden="true"
    >
      {children}
    </svg>
  );
}

const curve = (height: (s: number) => number): string =>
  range(61)
    .map((n) => `${2 * n},${(38 - height(n / 30 - 1)).toFixed(1)}`)
    .join(" ");

/** Level crests before the wall, and round ones from each slit behind it. */
const doubleSlit = (
  <Sketch>
    <path
      d={range(5)
        .map((n) => `M${10 + 7 * n} 6V34`)
        .join("")}
    />
    <g>
      {range(10).map((n) => {
        const r = 7 * (n + 1);
        const arcs = [14, 26].map((y) => `M45 ${y - r}a${r} ${r} 0 0 1 0 ${2 * r}`);
        return <path key={n} d={arcs.join("")} opacity={0.8 - 0.06 * n} />;
      })}
    </g>
    <path className="walls" d="M45 0V12M45 16V24M45 28V40" />
  </Sketch>
);

const lump = (middle: number): string => curve((s) => 30 * Math.exp(-(((s - middle) / 0.2) ** 2)));

/** The wave in one well, and faintly in the other. */
const twoWells = (
  <Sketch>
    <polygon points={lump(-0.5)} />
    <polyline className="potential" points={curve((s) => 22 * (4 * s ** 2 - 1) ** 2)} />
    <polyline className="imaginary" points={lump(0.5)} />
    <polyline points={lump(-0.5)} />
  </Sketch>
);

/** A carpet's ridges and canals are straight lines, which bounce between the walls at whole multiples of one speed. */
const carpet = (
  <Sketch>
    <rect width={120} height={40} />
    <g>
      {[1, 2, 4, 6].flatMap((bounces) =>
        [0, 1].map((side) => (
          <polyline
            key={`${bounces} ${side}`}
            points={range(bounces + 1)
              .map((n) => `${(120 * n) / bounces},${40 * ((n + side) % 2)}`)
              .join(" ")}
            opacity={bounces ** -0.7}
          />
        )),
      )}
    </g>
  </Sketch>
);

export const PICTURES: Partial<Record<string, ReactElement>> = {
  "double-slit": doubleSlit,
  "two-wells": twoWells,
  carpet,
};
