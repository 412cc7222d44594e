// Most changes to a plot only move its curves. Plotly can then leave the axes alone, in a third of the time.
import type { PlotData } from "plotly.js";
import type { CaptionedLayout, Trace } from "./figure.ts";
import type { Library } from "./load-plotly.ts";

const CONFIG = { displayModeBar: false, showTips: false };
/** A transition, even of no length, draws the curves alone. */
const AT_ONCE = { duration: 0, easing: "linear" } as const;

const outlines = new WeakMap<HTMLElement, string | undefined>();

/** All that is drawn but the curves' points. There is none for a heat map, or for an axis that follows the points. */
function outlineOf(data: Trace[], layout: CaptionedLayout): string | undefined {
  if (!layout.xaxis?.range || !layout.yaxis?.range) return undefined;
  if (data.some(({ type }) => type !== "scatter")) return undefined;
  // Plotly hides a curve that has no points.
  const styles = (data as PlotData[]).map((trace) => ({ ...trace, x: trace.x?.length > 0, y: undefined }));
  return JSON.stringify([styles, { ...layout, meta: undefined }]);
}

export function redraw(
  plotly: Library,
  element: HTMLElement,
  data: Trace[],
  layout: CaptionedLayout,
): "quick" | "slow" {
  const outline = outlineOf(data, layout);
  const onlyMoves = outline !== undefined && outline === outlines.get(element);
  outlines.set(element, outline);
  void plotly.react(element, data, onlyMoves ? { ...layout, transition: AT_ONCE } : layout, CONFIG);
  return onlyMoves ? "quick" : "slow";
}
