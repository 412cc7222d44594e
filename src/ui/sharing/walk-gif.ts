import { applyPalette, GIFEncoder, quantize } from "gifenc";
import type { Frame } from "../../experiment/results.ts";
import { range } from "../../numerics/vectors.ts";
import { formatTime, wordsOf } from "../labels.ts";
import { blankCanvas, type Drawing } from "../plots/drawing.ts";
import { fullLayout, type Figure } from "../plots/figure.ts";
import { loadPlotly } from "../plots/load-plotly.ts";
import { readPalette } from "../plots/palette.ts";
import type { Scene } from "../solve/scene.ts";
import { waveFigure } from "../solve/stage/wave-figure.ts";
import { planeDrawing } from "../waves/large/plane-drawing.ts";
import { drawTitled, IMAGE_FONT } from "./plot-image.ts";

const HALF = { width: 480, height: 360 };
const MOST_FRAMES = 41;
const WALK_MS = 4000;
const HOLD_MS = 1500;

/** The two plots of a frame. */
export type Halves = (frame: Frame) => ({ name: string; figure: Figure } | { name: string; draw: Drawing })[];

export function waveHalves(scene: Scene): Halves {
  const palette = readPalette();
  const { wave } = wordsOf(scene.experiment.problem);
  return (frame) => {
    const [re, im] = (["re", "im"] as const).map((part) => ({
      name: `${part === "re" ? "Re" : "Im"} ${wave}`,
      figure: waveFigure(part, scene, frame, palette),
    }));
    const { estimate, t } = frame;
    return estimate.plane ? [{ name: wave, draw: planeDrawing(scene, estimate, t) }, re] : [re, im];
  };
}

/** Two plots along the walk, as an animation that loops. */
export async function walkGif(
  halves: Halves,
  frames: Frame[],
  onProgress: (share: number) => void,
): Promise<Uint8Array<ArrayBuffer>> {
  const plotly = await loadPlotly();
  const palette = readPalette();
  const gif = GIFEncoder();
  const canvas = blankCanvas(2 * HALF.width, HALF.height);
  const context = canvas.getContext("2d", { willReadFrequently: true }) as CanvasRenderingContext2D;
  const count = Math.min(MOST_FRAMES, frames.length);

  for (const n of range(count)) {
    const frame = frames[Math.round((n * (frames.length - 1)) / Math.max(1, count - 1))];
    const plots = halves(frame);
    for (const [side, plot] of plots.entries()) {
      const title = `${plot.name} at t = ${formatTime(frame.t)}`;
      if ("draw" in plot) {
        context.translate(side * HALF.width, 0);
        drawTitled(context, title, plot.draw, HALF);
        context.resetTransform();
        continue;
      }
      const { figure } = plot;
      const layout = {
        ...fullLayout(figure, palette, HALF),
        title: {
          text: title,
          subtitle: { text: figure.caption },
        },
        font: { family: IMAGE_FONT, size: 12, color: palette.muted },
        showlegend: plot === plots.find((other) => "figure" in other),
        legend: { orientation: "h" as const, y: -0.16 },
        margin: { l: 48, r: 16, t: 64, b: 72 },
      };
      const image = Object.assign(new Image(), {
        src: await plotly.toImage({ data: figure.data, layout }, { format: "svg", ...HALF }),
      });
      await image.decode();
      context.drawImage(image, side * HALF.width, 0);
    }
    const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
    const colours = quantize(data, frame.estimate.plane ? 256 : 64);
    const delay = n === count - 1 ? HOLD_MS : Math.min(400, WALK_MS / count);
    gif.writeFrame(applyPalette(data, colours), canvas.width, canvas.height, { palette: colours, delay });
    onProgress((n + 1) / count);
  }
  gif.finish();
  return gif.bytes();
}
