import type { Trace } from "./figure.ts";
import type { LineStyle } from "./line-styles.ts";

/** Plotly reads names as markup. */
const asText = (name: string): string =>
  name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** The x and the y of a curve that has a point for each item. */
export function coordinates<Item>(
  items: Item[],
  place: (item: Item) => [number, number],
): [number[], number[]] {
  const points = items.map(place);
  return [points.map(([x]) => x), points.map(([, y]) => y)];
}

/** A curve. A value that is not finite leaves a gap. */
export function line(name: string, x: ArrayLike<number>, y: ArrayLike<number>, style: LineStyle): Trace {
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

export function dots(
  name: string,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  marker: { color: string; size?: number; symbol?: string; opacity?: number },
): Trace {
  return {
    ...line(name, x, y, { colour: marker.color }),
    mode: "markers",
    marker: { size: 6, ...marker },
  } as Trace;
}

/** The band of ± one error about a curve. */
export function band(x: number[], centre: number[], error: number[], colour: string): Trace {
  const edge = (sign: number): number[] => centre.map((value, n) => value + sign * error[n]);
  const outline = line(
    "± one standard error",
    [...x, ...x.toReversed()],
    [...edge(1), ...edge(-1).reverse()],
    { colour, width: 0, opacity: 0.25 },
  );
  return { ...outline, fill: "toself", fillcolor: colour, hoverinfo: "skip", hovertemplate: "" } as Trace;
}

/** Many curves as one trace, which Plotly draws far faster. */
export const bundle = (name: string, curves: [x: number[], y: number[]][], style: LineStyle): Trace =>
  ({
    ...line(
      name,
      curves.flatMap(([x]) => [...x, NaN]),
      curves.flatMap(([, y]) => [...y, NaN]),
      style,
    ),
    hoverinfo: "skip",
    hovertemplate: "",
  }) as Trace;
