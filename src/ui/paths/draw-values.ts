// A real problem's values on one axis: Y along the paths, which ends on G, and the histogram of G at their ends.
import { histogram, spanOf, type Classical } from "../../course/classical.ts";
import type { Mean, PathMeans } from "../../course/path-means.ts";
import { isForward, type Problem } from "../../problem/problem.ts";
import { formatNumber } from "../labels.ts";
import type { Surface } from "../plots/drawing.ts";
import type { Box } from "./geometry.ts";
import { disc, ring, stroke, weightOf, write, type Pixel } from "./pen.ts";
import { wordingOf } from "./wording.ts";

const BINS = 28;
/** Of the width. Y has the rest. */
const HISTOGRAM_SHARE = 0.32;
const KEY_ROWS = 2;
const OPACITY = { bars: 0.55, otherPaths: 0.16, outdated: 0.55 };

export interface ValuesPicture {
  problem: Problem;
  means?: PathMeans;
  /** Along each drawn path, where it is known. */
  Y: number[][];
  /** The path that stands out. */
  path: number;
  /** Are they of a point that the start has since left? */
  outdated?: boolean;
  /** The true u where the paths start. */
  reference?: number;
  /** Why there is no Y. */
  note?: string;
}

const withBar = ({ value, bar }: Mean): string =>
  `${formatNumber(value[0])} ± ${formatNumber(Number(bar[0].toPrecision(1)))}`;

export function drawValues(surface: Surface, whole: Box, picture: ValuesPicture): void {
  const { context, palette, textSize } = surface;
  const { problem, means, outdated } = picture;
  const { wave } = wordingOf(problem);
  const box = { ...whole, height: whole.height - KEY_ROWS * (textSize + 3) - 2 };
  // The histogram stands where the paths end, which is on the left of a forward problem.
  const across = (share: number): number => box.left + box.width * (isForward(problem) ? 1 - share : share);
  const above = box.top - textSize / 2 - 4;
  write(context, `${wave} on a path`, [across((1 - HISTOGRAM_SHARE) / 2), above], palette.muted, "center");
  write(context, "ends", [across(1 - HISTOGRAM_SHARE / 2), above], palette.muted, "center");
  context.strokeStyle = palette.grid;
  context.lineWidth = 1;
  context.strokeRect(box.left, box.top, box.width, box.height);
  if (means?.classical) {
    context.save();
    drawOnAxis(surface, box, across, picture, means, means.classical, outdated ? OPACITY.outdated : 1);
    // The key is left as faint as the picture.
    drawKey(surface, { ...box, top: box.top + box.height + 3 }, picture, means);
    context.restore();
  }
  if (picture.note)
    write(
      context,
      picture.note,
      [across((1 - HISTOGRAM_SHARE) / 2), box.top + textSize],
      palette.ink,
      "center",
    );
}

function drawOnAxis(
  { context, palette, textSize }: Surface,
  box: Box,
  across: (share: number) => number,
  { problem, Y, path, reference }: ValuesPicture,
  { heat }: PathMeans,
  { ends, span, times }: Classical,
  opacity: number,
): void {
  const weight = weightOf(textSize);
  const [low, high] = spanOf([...span, ...ends, ...Y.flat(), reference ?? NaN]);
  const up = (value: number): number => box.top + (box.height * (high - value)) / (high - low);
  const when = (t: number): number => across(((1 - HISTOGRAM_SHARE) * t) / problem.T);
  const end = when(problem.T);
  const level = (value: number, from: number, to: number): Pixel[] => [
    [from, up(value)],
    [to, up(value)],
  ];
  const ticks = [0.96 * high + 0.04 * low, 0.04 * high + 0.96 * low].map((value) =>
    Math.abs(value) < 0.02 * (high - low) ? 0 : Number(value.toPrecision(high - low > 0.1 * high ? 2 : 3)),
  );
  for (const tick of new Set(ticks)) {
    const y = Math.min(Math.max(up(tick), box.top + textSize / 2), box.top + box.height - textSize / 2);
    write(context, formatNumber(tick), [box.left - 8, y], palette.muted, "right");
  }

  const counts = histogram(ends, [low, high], BINS);
  const longest = (across(1) - end) * 0.94;
  const thickness = box.height / BINS;
  context.globalAlpha = opacity * OPACITY.bars;
  context.fillStyle = palette.terminal;
  counts.forEach((count, bin) => {
    const top = box.top + box.height - (bin + 1) * thickness;
    context.fillRect(end, top, (longest * count) / Math.max(...counts), thickness - 0.5);
  });

  const curves = Y.map((values) => values.map((value, n): Pixel => [when(times[n]), up(value)]));
  context.globalAlpha = opacity * OPACITY.otherPaths;
  for (const curve of curves) stroke(context, curve, palette.ink, 0.8);
  context.globalAlpha = opacity;
  stroke(
    context,
    [high, low].map((value): Pixel => [end, up(value)]),
    palette.terminal,
    1.5,
  );
  context.setLineDash([4, 3]);
  stroke(context, level(heat.value[0], when(times[0]), across(1)), palette.muted, 1.5);
  context.setLineDash([]);
  if (reference !== undefined)
    ring(context, [when(times[0]), up(reference)], 7 * weight, palette.reference, 1.5);
  if (curves[path]) {
    stroke(context, curves[path], palette.ink, 1.8 * weight);
    disc(context, curves[path][0], 4.5 * weight, palette.estimate);
  }
  disc(context, [end, up(ends[path])], 3.5 * weight, palette.ink);
}

function drawKey(
  surface: Surface,
  box: Box,
  { problem, Y, reference }: ValuesPicture,
  means: PathMeans,
): void {
  const { context, palette, textSize } = surface;
  const { wave } = wordingOf(problem);
  const left = box.left - 1.5 * textSize;
  const [first, second] = [0.5, 1.5].map((row) => box.top + row * (textSize + 3));
  context.setLineDash([4, 3]);
  stroke(
    context,
    [-6, 6].map((dx): Pixel => [left + dx, first]),
    palette.muted,
    1.5,
  );
  context.setLineDash([]);
  write(context, `plain average ${withBar(means.heat)}`, [left + 10, first], palette.ink);

  const estimate = means.run && !means.exact ? Y[0][0] : undefined;
  let x = left;
  if (estimate !== undefined) {
    const text = `${wave} ${formatNumber(estimate, 4)}`;
    disc(context, [x, second], 4, palette.estimate);
    write(context, text, [x + 10, second], palette.ink);
    x += context.measureText(text).width + 26;
  }
  if (reference === undefined) return;
  ring(context, [x, second], 4, palette.reference, 1.5);
  const name = estimate === undefined ? `true ${wave}` : "true";
  write(context, `${name} ${formatNumber(reference, 4)}`, [x + 10, second], palette.ink);
}
