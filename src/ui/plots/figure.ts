import type { Data, Layout, LayoutAxis } from "plotly.js";
import type { Palette } from "./palette.ts";

export type Axis = Partial<Omit<LayoutAxis, "title">> & { title?: string; ticklabelstandoff?: number };

export type Trace = Data;

export interface Figure {
  data: Trace[];
  x?: Axis;
  y?: Axis;
  layout?: Partial<Layout>;
  /** The subtitle of an exported image, which has no controls to say what it shows. */
  caption?: string;
}

/** A line of text in the middle of a plot that has nothing to show yet. */
export function hint(text: string, palette: Palette): Partial<Layout> {
  const centre = { x: 0.5, y: 0.5, xref: "paper", yref: "paper" } as const;
  return {
    annotations: [
      { ...centre, text, showarrow: false, font: { color: palette.muted }, bgcolor: palette.card },
    ],
  };
}

/** A vertical line at x. */
export function cursor(x: number, palette: Palette): Partial<Layout> {
  return {
    shapes: [
      { type: "line", x0: x, x1: x, y0: 0, y1: 1, yref: "paper", line: { color: palette.muted, width: 1 } },
    ],
  };
}

/** From this power of ten on, either way, ticks are written with it. */
const FIRST_POWER = 4;

/** Do an axis's ticks carry a power of ten, and so need more room? */
function hasWideTicks({ range, type }: Axis = {}): boolean {
  const size = Math.max(...(range ?? [1]).map((end) => Math.abs(Number(end))));
  return type !== "log" && Math.abs(Math.log10(size)) > FIRST_POWER;
}

export type CaptionedLayout = Partial<Layout> & { meta?: string };

export function fullLayout(
  { x, y, layout, caption }: Figure,
  palette: Palette,
  size: { width: number; height: number },
): CaptionedLayout {
  const axis = ({ title, ...rest }: Axis = {}): Partial<LayoutAxis> => ({
    gridcolor: palette.grid,
    zerolinecolor: palette.grid,
    zerolinewidth: 2,
    automargin: false,
    // Plotly would write 2n for 2×10⁻⁹, and 2B for 2×10⁹.
    exponentformat: "power",
    minexponent: FIRST_POWER,
    ...(title && { title: { text: title, standoff: 4, font: { size: 12 } } }),
    ...rest,
  });
  return {
    ...size,
    meta: caption,
    margin: {
      l: (y?.title ? 58 : 48) + (hasWideTicks(y) ? 18 : 0),
      r: hasWideTicks(x) ? 26 : 12,
      t: 8,
      b: x?.title ? 36 : 22,
    },
    paper_bgcolor: palette.card,
    plot_bgcolor: palette.card,
    font: { family: getComputedStyle(document.body).fontFamily, size: 11, color: palette.muted },
    showlegend: false,
    hovermode: "closest",
    // On a touch screen a drag scrolls the page.
    dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
    // The user's zoom lasts until the axes themselves change.
    uirevision: JSON.stringify([x?.range, y?.range, x?.title]),
    xaxis: axis(structuredClone(x)),
    yaxis: axis({ ticklabelstandoff: 3, ...structuredClone(y) }),
    ...layout,
  };
}
