import { memo, useEffect, useRef, useState, type ReactElement } from "react";
import { useTextSize } from "../../plots/large-type.ts";
import type { Palette } from "../../plots/palette.ts";
import { drawCell, type MosaicView } from "./draw-mosaic.ts";
import type { Cell } from "./mosaic-cells.ts";

interface Props {
  cell: Cell;
  view: MosaicView;
  palette: Palette;
}

/** A cell is drawn this far before it scrolls into view. */
const LOOK_AHEAD = "200px";

function CellCanvas({ cell, view, palette }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const textSize = useTextSize();

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setSize(contentRect));
    observer.observe(canvas.current as HTMLCanvasElement);
    return () => observer.disconnect();
  }, []);

  useEffect(() => {
    if (!size) return;
    const element = canvas.current as HTMLCanvasElement;
    const { width, height } = size;
    const request = requestAnimationFrame(() => {
      element.width = Math.round(width * devicePixelRatio);
      element.height = Math.round(height * devicePixelRatio);
      const context = element.getContext("2d") as CanvasRenderingContext2D;
      context.scale(devicePixelRatio, devicePixelRatio);
      context.font = `${textSize}px ${getComputedStyle(element).fontFamily}`;
      drawCell({ context, width, height, palette, textSize }, cell, view);
    });
    return () => cancelAnimationFrame(request);
  }, [cell, view, size, palette, textSize]);

  return <canvas ref={canvas} />;
}

interface ButtonProps extends Props {
  runKey: string;
  /** Its colour in the overlay, if it is there. */
  colour?: string;
  onToggle(runKey: string): void;
}

/** One run of the mosaic. It has a canvas only while it is near the view, so a long mosaic costs no more than a short one. */
export const MosaicCell = memo(function MosaicCell({
  runKey,
  colour,
  onToggle,
  ...drawn
}: ButtonProps): ReactElement {
  const button = useRef<HTMLButtonElement>(null);
  const [near, setNear] = useState(false);

  useEffect(() => {
    const element = button.current as HTMLButtonElement;
    const observer = new IntersectionObserver(
      (entries) => setNear(entries[entries.length - 1].isIntersecting),
      {
        root: element.parentElement,
        rootMargin: LOOK_AHEAD,
      },
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  const label = `${drawn.cell.name}: ${drawn.cell.state}`;
  return (
    <button
      ref={button}
      className="mosaic-cell"
      style={colour ? { borderColor: colour, boxShadow: `0 0 0 1.5px ${colour}` } : undefined}
      aria-label={label}
      title={label}
      aria-pressed={colour !== undefined}
      onClick={() => onToggle(runKey)}
    >
      {near && <CellCanvas {...drawn} />}
    </button>
  );
});
