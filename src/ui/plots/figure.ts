import type { Data, Layout, LayoutAxis } from "plotly.js";
import type { Palette } from "./palette.ts";

export type Axis = Partial<Omit<LayoutAxis, "title">> & { title?: string };

export interface Figure {
  data: Data[];
  x?: Axis;
  y?: Axis;
  layout?: Partial<Layout>;
}

export interface LineStyle {
  colour: string;
  dash?: "solid" | "dash" | "dot" | "dashdot" | "longdash" | "longdashdot";
  width?: number;
  opacity?: number;
}

/** Plotly reads names as markup. */
const asText = (name: string): string =>
  name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** A curve. A value that is not finite leaves a gap. */
export function line(name: string, x: ArrayLike<number>, y: ArrayLike<number>, style: LineStyle): Data {
  const { colour, dash = "solid", width = 2, opacity = 1 } = style;
  return {
    type: "scatter",
    mode: "lines",
    name: asText(name),
    x: Array.from(x),
    y: Array.from(y, (value) => (Number.isFinite(value) ? value : null)),
    line: { color: colour, dash, width, simplify: false },
    opacity,
    hovertemplate: "%{x:.4~g}, %{y:.4~g}",
  };
}

/** A colour means the same thing everywhere, and a line style repeats it. */
export const WAVE_STYLES = {
  estimate: (palette: Palette): LineStyle => ({ colour: palette.estimate, width: 3 }),
  reference: (palette: Palette): LineStyle => ({ colour: palette.reference, dash: "dash" }),
  terminal: (palette: Palette): LineStyle => ({ colour: palette.terminal, dash: "dot", width: 1.5 }),
};

const SERIES_DASHES = ["solid", "longdash", "dot", "dashdot", "longdashdot", "solid"] as const;

/** The style of the n-th of several runs. */
export const seriesStyle = (n: number, palette: Palette): LineStyle => ({
  colour: palette.series[n],
  dash: SERIES_DASHES[n],
  width: 2.5,
});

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

export const LOSS_AXIS: Axis = {
  type: "log",
  range: [-8.3, 0.7],
  tickvals: [1e-8, 1e-6, 1e-4, 1e-2, 1],
  ticktext: ["10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²", "1"],
};

export function fullLayout(
  { x, y, layout }: Figure,
  palette: Palette,
  size: { width: number; height: number },
): Partial<Layout> {
  const axis = ({ title, ...rest }: Axis = {}): Partial<LayoutAxis> => ({
    gridcolor: palette.grid,
    zerolinecolor: palette.grid,
    zerolinewidth: 2,
    automargin: false,
    ...(title && { title: { text: title, standoff: 4, font: { size: 12 } } }),
    ...rest,
  });
  return {
    ...size,
    margin: { l: y?.title ? 56 : 44, r: 12, t: 8, b: x?.title ? 36 : 22 },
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
    yaxis: axis(structuredClone(y)),
    ...layout,
  };
}

export function dots(
  name: string,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  marker: { color: string; size?: number; symbol?: string; opacity?: number },
): Data {
  return {
    ...line(name, x, y, { colour: marker.color }),
    mode: "markers",
    marker: { size: 6, ...marker },
  } as Data;
}

/** The band of ± one error about a curve. */
export function band(x: number[], centre: number[], error: number[], colour: string): Data {
  const edge = (sign: number): number[] => centre.map((value, n) => value + sign * error[n]);
  const outline = line(
    "± one standard error",
    [...x, ...x.toReversed()],
    [...edge(1), ...edge(-1).reverse()],
    { colour, width: 0, opacity: 0.25 },
  );
  return { ...outline, fill: "toself", fillcolor: colour, hoverinfo: "skip", hovertemplate: "" } as Data;
}

/** Many curves as one trace, which Plotly draws far faster. */
export const bundle = (name: string, curves: [x: number[], y: number[]][], style: LineStyle): Data =>
  ({
    ...line(
      name,
      curves.flatMap(([x]) => [...x, NaN]),
      curves.flatMap(([, y]) => [...y, NaN]),
      style,
    ),
    hoverinfo: "skip",
    hovertemplate: "",
  }) as Data;
