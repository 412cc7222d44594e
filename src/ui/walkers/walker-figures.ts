import { densityOf, type Spread } from "../../experiment/walker-summary.ts";
import { range } from "../../numerics/vectors.ts";
import { cursor, type Figure, type Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import { bundle, dots, line } from "../plots/traces.ts";

/** One coordinate at one time. */
export interface Moment extends Spread {
  t: number;
}

/** In widths. Few beads are farther from the mean. */
const SHOWN_REACH = 3.5;
const HEADROOM = 1.1;

/** The same for every step, so that it is the wave that moves and not the axis. */
export const extentOf = (spreads: Spread[]): [number, number] => [
  spreads.reduce((low, { mean, width }) => Math.min(low, mean - SHOWN_REACH * width), Infinity),
  spreads.reduce((high, { mean, width }) => Math.max(high, mean + SHOWN_REACH * width), -Infinity),
];

export function densityFigure(history: Moment[], now: Moment, name: string, palette: Palette): Figure {
  const { x, density } = densityOf(now);
  const first = densityOf(history[0]);
  const top = Math.max(...history.map((moment) => Math.max(...densityOf(moment).density)));
  const filled = {
    ...line("Density", x, density, { colour: palette.estimate }),
    fill: "tozeroy",
    fillcolor: `${palette.estimate}33`,
  };
  return {
    data: [
      line("First step", first.x, first.density, { colour: palette.terminal, dash: "dot" }),
      filled as Trace,
    ],
    x: { range: extentOf(history), title: name },
    y: { range: [0, HEADROOM * top] },
  };
}

export function spreadFigure(history: Moment[], now: Moment, T: number, palette: Palette): Figure {
  const times = history.map(({ t }) => t);
  const means = history.map(({ mean }) => mean);
  const widths = history.map(({ width }) => width);
  return {
    data: [
      line("Mean", times, means, { colour: palette.series[0] }),
      line("Width", times, widths, { colour: palette.series[1], dash: "dash" }),
    ],
    x: { range: [0, T], title: "t" },
    layout: cursor(now.t, palette),
  };
}

/** Each bead slides on a wire of its own. */
export function beadsFigure(
  beads: number[],
  picked: number,
  extent: [number, number],
  palette: Palette,
): Figure {
  const wires = range(beads.length).map((k) => k + 1);
  const size = beads.length > 64 ? 4 : 7;
  return {
    data: [
      bundle(
        "Wires",
        wires.map((k) => [[k, k], extent]),
        { colour: palette.grid, width: 1 },
      ),
      dots("Beads", wires, beads, { color: palette.estimate, size }),
      dots("Picked", [picked + 1], [beads[picked]], {
        color: palette.ink,
        size: size + 6,
        symbol: "circle-open",
      }),
    ],
    x: { range: [0, beads.length + 1], title: "coordinate", showgrid: false, zeroline: false },
    y: { range: extent, showgrid: false },
  };
}
