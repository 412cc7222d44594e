import { useEffect, useRef, type HTMLAttributes, type ReactElement } from "react";
import { mustGiveWay } from "./draw-queue.ts";
import { drawings, type Drawing } from "./drawing.ts";
import { useTextSize } from "./large-type.ts";
import { usePalette } from "./palette.ts";
import { useSize } from "./use-size.ts";

interface Props extends HTMLAttributes<HTMLDivElement> {
  /** Names its exported file. */
  name: string;
  /** What it shows, for someone who cannot see it. */
  description: string;
  /** Called at most once an animation frame, whenever it or the size changes. */
  draw: Drawing;
}

/** A figure that changes too often for Plotly. It fills its container. */
export function CanvasPlot({ name, description, draw, ...handlers }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(frame);
  const palette = usePalette();
  const textSize = useTextSize();

  useEffect(() => {
    const element = canvas.current as HTMLCanvasElement;
    drawings.set(element, draw);
    if (!size) return;
    let request = requestAnimationFrame(function paint() {
      if (mustGiveWay()) {
        request = requestAnimationFrame(paint);
        return;
      }
      element.width = size.width * devicePixelRatio;
      element.height = size.height * devicePixelRatio;
      const context = element.getContext("2d") as CanvasRenderingContext2D;
      context.scale(devicePixelRatio, devicePixelRatio);
      context.font = `${textSize}px ${getComputedStyle(element).fontFamily}`;
      draw({ context, ...size, palette, textSize });
    });
    return () => cancelAnimationFrame(request);
  }, [draw, size, palette, textSize]);

  return (
    <div ref={frame} className="plot" role="img" aria-label={description} {...handlers}>
      <canvas ref={canvas} data-plot={name} />
    </div>
  );
}
