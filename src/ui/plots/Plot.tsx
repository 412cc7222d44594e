import type { PlotlyHTMLElement } from "plotly.js";
import { useEffect, useRef, useState, type ReactElement, type RefObject } from "react";
import { offerReload } from "../app.ts";
import { cancelDraw, queueDraw } from "./draw-queue.ts";
import { enlarge } from "./enlarge.ts";
import { fullLayout, type Figure } from "./figure.ts";
import { TEXT_SIZES, useTextSize } from "./large-type.ts";
import { loadPlotly, type Library } from "./load-plotly.ts";
import { usePalette } from "./palette.ts";
import { redraw } from "./redraw.ts";
import { useSize } from "./use-size.ts";

export interface PlotClick {
  x: number;
  y: number;
  /** The point's `customdata`. */
  tag: unknown;
}

interface Props {
  /** Names its exported files. */
  name: string;
  /** What the plot shows, for someone who cannot see it. */
  description: string;
  /** Called only when the plot is drawn, which may be less often than it changes. */
  figure: () => Figure;
  everyMs?: number;
  onClick?: (click: PlotClick) => void;
  /** Called once it is drawn, and after a zoom. */
  onDrawn?: (element: PlotlyHTMLElement) => void;
}

/** Loads Plotly, and clears the plot at the end. Inside Plot, this effect would keep the first figure's data alive. */
function usePlotly(canvas: RefObject<HTMLDivElement | null>): Library | undefined {
  const [plotly, setPlotly] = useState<Library>();
  useEffect(() => {
    const element = canvas.current as HTMLDivElement;
    let library: Library | undefined;
    void loadPlotly().then((loaded) => {
      library = loaded;
      setPlotly(loaded);
    }, offerReload);
    return () => {
      cancelDraw(element);
      library?.purge(element);
    };
  }, [canvas]);
  return plotly;
}

export function Plot({ name, description, figure, everyMs = 0, onClick, onDrawn }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLDivElement>(null);
  const plotly = usePlotly(canvas);
  // Plotly does not follow its container by itself.
  const size = useSize(frame, 60, 40);
  const palette = usePalette();
  const growth = useTextSize() / TEXT_SIZES.usual;

  useEffect(() => {
    const element = canvas.current as unknown as PlotlyHTMLElement;
    if (!plotly || !size) return;
    queueDraw(element, everyMs, () => {
      const drawn = figure();
      const plain = [drawn.data, fullLayout(drawn, palette, size)] as const;
      const [data, layout] = growth > 1 ? enlarge(...plain, growth) : plain;
      const cost = redraw(plotly, element, data, layout);
      onDrawn?.(element);
      element.removeAllListeners("plotly_relayout");
      element.on("plotly_relayout", () => onDrawn?.(element));
      element.removeAllListeners("plotly_click");
      element.on("plotly_click", ({ points: [{ x, y, customdata }] }) =>
        onClick?.({ x: Number(x), y: Number(y), tag: customdata }),
      );
      return cost;
    });
  }, [plotly, size, palette, growth, figure, everyMs, onClick, onDrawn]);

  return (
    <div ref={frame} className="plot" role="img" aria-label={description}>
      <div ref={canvas} data-plot={name} />
    </div>
  );
}
