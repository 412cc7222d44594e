import type { Data, Layout, LayoutAxis } from "plotly.js";

const LINES = 1.8;

/** Thick lines and large type, for the back of a lecture hall. */
export function enlarge(data: Data[], layout: Partial<Layout>, growth: number): [Data[], Partial<Layout>] {
  const thicken = (trace: Data): Data =>
    "line" in trace && trace.line && "width" in trace.line
      ? ({ ...trace, line: { ...trace.line, width: LINES * Number(trace.line.width) } } as Data)
      : trace;
  const axis = (given: Partial<LayoutAxis> = {}): Partial<LayoutAxis> => ({
    ...given,
    title: { ...given.title, font: { size: 12 * growth } },
  });
  const margin = Object.fromEntries(
    Object.entries(layout.margin ?? {}).map(([side, size]) => [side, growth * size]),
  );
  return [
    data.map(thicken),
    {
      ...layout,
      margin,
      font: { ...layout.font, size: 11 * growth },
      xaxis: axis(layout.xaxis),
      yaxis: axis(layout.yaxis),
    },
  ];
}
