// The density of a one-dimensional wave over x and t.
import type { Wave } from "../../../formula/wave.ts";
import { domainOf } from "../../../problem/domain.ts";
import type { Problem } from "../../../problem/problem.ts";
import { stroke } from "../../paths/pen.ts";
import type { Drawing, Surface } from "../../plots/drawing.ts";
import { BAR_WIDTH, drawAxes, drawColourBar, fill, paint, roomIn, type Painter } from "./picture.ts";

/** From black, through the violet of the Paths panel's map, to pale pink. */
const RAMP = [
  [6, 4, 20],
  [48, 20, 104],
  [134, 66, 220],
  [226, 160, 250],
  [255, 222, 240],
];
/** The shade goes as this power of the density, since a wave that has spread is far below its peak. */
const POWER = 0.5;

const densityColours =
  (peak: number) =>
  (densities: Float64Array): Painter =>
  (p, channels, at) => {
    const place = Math.min(1, densities[p] / peak) ** POWER * (RAMP.length - 1);
    if (Number.isNaN(place)) {
      channels[at + 3] = 0;
      return;
    }
    const n = Math.min(Math.floor(place), RAMP.length - 2);
    for (let k = 0; k < 3; k++) channels[at + k] = RAMP[n][k] + (place - n) * (RAMP[n + 1][k] - RAMP[n][k]);
  };

/** A row for each wave, from the bottom up. One that is missing leaves its row clear. */
export function carpetImage(rows: (Wave | undefined)[], peak: number): HTMLCanvasElement {
  const width = rows.find(Boolean)?.re.length ?? 1;
  const densities = new Float64Array(width * rows.length).fill(NaN);
  rows.forEach((wave, n) =>
    densities.set(wave?.re.map((re, p) => re ** 2 + wave.im[p] ** 2) ?? [], n * width),
  );
  return paint(width, rows.length, densityColours(peak)(densities));
}

/** The images are laid one over another, and a line marks the time `t`. */
export function carpetDrawing(
  problem: Problem,
  images: HTMLCanvasElement[],
  peak: number,
  t: number,
): Drawing {
  const { low, high } = domainOf(problem);
  const draw = (surface: Surface): void => {
    const { context, palette } = surface;
    const box = roomIn(surface, BAR_WIDTH);
    context.fillStyle = `rgb(${RAMP[0].join(" ")})`;
    context.fillRect(box.left, box.top, box.width, box.height);
    context.imageSmoothingQuality = "high";
    for (const image of images) fill(surface, box, image);
    const now = box.top + box.height * (1 - t / problem.T);
    stroke(
      context,
      [
        [box.left - 4, now],
        [box.left + box.width + 4, now],
      ],
      palette.estimate,
      2,
    );
    drawAxes(surface, box, { ends: [low, high], title: "x" }, { ends: [0, problem.T], title: "t" });
    drawColourBar(surface, box, [0, peak], densityColours(peak));
  };
  return Object.assign(draw, { size: { width: 760, height: 800 } });
}
