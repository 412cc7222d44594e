import type { PlotlyHTMLElement } from "plotly.js";
import { blankCanvas, type Drawing, type Size } from "../plots/drawing.ts";
import type { CaptionedLayout } from "../plots/figure.ts";
import { loadPlotly } from "../plots/load-plotly.ts";
import { readPalette } from "../plots/palette.ts";
import { download } from "./download.ts";

/** An image cannot reach the page's own typeface, and must be laid out in the one that it is drawn with. */
export const IMAGE_FONT = "Helvetica, Arial, sans-serif";

export interface ShownPlot {
  name: string;
  title: string;
  element: PlotlyHTMLElement;
}

/** A heading that also holds a hint gives its bare title in `data-title`. */
function titleOf(element: HTMLElement): string {
  const heading = element.closest(".plot-card")?.querySelector("h2");
  return heading?.dataset.title ?? heading?.textContent ?? "Plot";
}

/** Every plot that is on screen. */
export function shownPlots(): ShownPlot[] {
  return [...document.querySelectorAll<HTMLElement>("[data-plot]")].map((element) => ({
    name: element.dataset.plot ?? "plot",
    title: titleOf(element),
    element: element as PlotlyHTMLElement,
  }));
}

/** A plot as it is on screen, with the title and legend that the page otherwise draws beside it. */
export async function exportPlot({ name, title, element }: ShownPlot, format: "png" | "svg"): Promise<void> {
  const { meta: caption } = element.layout as CaptionedLayout;
  const layout = {
    ...element.layout,
    title: { text: title.replaceAll("<", "&lt;"), subtitle: { text: caption } },
    font: { ...element.layout.font, family: IMAGE_FONT, size: 15 },
    showlegend: true,
    legend: { orientation: "h" as const, y: -0.18 },
    margin: { l: 80, r: 30, t: caption ? 84 : 56, b: 70 },
  };
  const size = { width: 900, height: 540, scale: format === "png" ? 2 : 1 };
  const url = await (await loadPlotly()).toImage({ data: element.data, layout }, { format, ...size });
  const body = url.slice(url.indexOf(",") + 1);
  if (format === "svg") download(`${name}.svg`, decodeURIComponent(body), "image/svg+xml");
  else downloadPng(name, url);
}

const IMAGE = { width: 900, height: 540, scale: 2, titleHeight: 48, textSize: 14 };

/** The largest canvas that every browser allows. */
const MOST_PIXELS = 4096 ** 2;
const LONGEST_SIDE = 16_384;

/** The same for a figure on a canvas, which has no SVG. */
export function exportDrawing({ name, title }: ShownPlot, draw: Drawing): void {
  const { titleHeight } = IMAGE;
  const { width, height } = draw.size ? { ...draw.size, height: draw.size.height + titleHeight } : IMAGE;
  const scale = Math.min(
    IMAGE.scale,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const canvas = blankCanvas(scale * width, scale * height);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(scale, scale);
  drawTitled(context, title, draw, { width, height });
  downloadPng(name, canvas.toDataURL());
}

export function drawTitled(
  context: CanvasRenderingContext2D,
  title: string,
  draw: Drawing,
  { width, height }: Size,
): void {
  const { titleHeight, textSize } = IMAGE;
  const palette = readPalette();
  context.save();
  context.fillStyle = palette.card;
  context.fillRect(0, 0, width, height);
  context.fillStyle = palette.ink;
  context.font = `20px ${IMAGE_FONT}`;
  context.fillText(title, 16, 32);
  context.font = `${textSize}px ${IMAGE_FONT}`;
  context.translate(0, titleHeight);
  draw({ context, width, height: height - titleHeight, palette, textSize });
  context.restore();
}

function downloadPng(name: string, url: string): void {
  const bytes = Uint8Array.from(atob(url.slice(url.indexOf(",") + 1)), (character) =>
    character.charCodeAt(0),
  );
  download(`${name}.png`, bytes, "image/png");
}
