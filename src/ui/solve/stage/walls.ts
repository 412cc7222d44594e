// The ends of a window that is not open, as the plots draw them.
import type { Shape } from "plotly.js";
import { domainOf, isOpen } from "../../../problem/domain.ts";
import type { Problem } from "../../../problem/problem.ts";
import { wordsOf } from "../../labels.ts";
import { endStyle, type LineStyle } from "../../plots/line-styles.ts";
import type { Palette } from "../../plots/palette.ts";

/** The share of the window that an axis reaches past each wall, so that the wall is drawn whole. */
const ROOM = 0.015;

export function spaceRange(problem: Problem): [number, number] {
  const domain = domainOf(problem);
  const room = isOpen(domain) ? 0 : ROOM * (domain.high - domain.low);
  return [domain.low - room, domain.high + room];
}

/** A line across the plot at each end of the axis that shows space. */
export function wallShapes(problem: Problem, axis: "x" | "y", palette: Palette): Partial<Shape>[] {
  const domain = domainOf(problem);
  if (isOpen(domain)) return [];
  const { colour, dash, width } = endStyle(domain.boundary === "periodic", palette);
  return [domain.low, domain.high].map((end) => ({
    type: "line",
    line: { color: colour, dash, width },
    ...(axis === "x"
      ? { x0: end, x1: end, y0: 0, y1: 1, yref: "y domain" }
      : { y0: end, y1: end, x0: 0, x1: 1, xref: "x domain" }),
  }));
}

export function wallLegend(problem: Problem, palette: Palette): [string, LineStyle][] {
  const { boundary } = domainOf(problem);
  if (boundary === "open") return [];
  const names = {
    periodic: "Periodic ends",
    dirichlet: `Wall, ${wordsOf(problem).wave} = 0`,
    neumann: "Wall, slope 0",
  };
  return [[names[boundary], endStyle(boundary === "periodic", palette)]];
}
