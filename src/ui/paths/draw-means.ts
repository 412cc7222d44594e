// The paths' means in the complex plane: from the mean of G, the other terms lead to the estimate.
import type { Mean, PathMeans } from "../../course/path-means.ts";
import type { Complex } from "../../formula/wave.ts";
import type { Surface } from "../plots/drawing.ts";
import type { Box } from "./geometry.ts";
import { arrow, disc, errorBars, ring, stroke, write, type Pixel } from "./pen.ts";

/** The circle of the wave's largest modulus leaves this much of the plane for error bars that pass it. */
const CIRCLE_SHARE = 0.86;
const OUTDATED_OPACITY = 0.55;
/** A close view reaches this share of the radius from the mean of G, or further if an arrow does. */
const CLOSE_SHARE = 0.36;
const KEY_ROWS = 3;

export interface MeansPicture {
  means?: PathMeans;
  /** Are they of a point that the start has since left? */
  outdated: boolean;
  reference?: Complex;
  /** The modulus at the circle. */
  radius: number;
  /** The given wave's name. */
  given: string;
  /** Look closely at the mean of G, where the *dW arrow starts. */
  close: boolean;
  /** Heat has no *dW term. */
  hasStar: boolean;
  /** Why there is no full mean, in a line or two. */
  note?: string[];
}

/** The terms have the colours that they have in the explorer. */
const termColours = ({ palette }: Surface): [star: string, rest: string] => [
  palette.series[1],
  palette.series[3],
];

/** The number in the middle of the plane, and how far from it the view reaches. */
function viewOf({ means, radius, close }: MeansPicture): [middle: Complex, extent: number] {
  if (!close || !means) return [[0, 0], radius];
  const [re, im] = means.heat.value;
  const tips = means.run ? [means.run.withStar, means.run.full.value] : [];
  return [
    [re, im],
    Math.max(CLOSE_SHARE * radius, ...tips.map((tip) => Math.hypot(tip[0] - re, tip[1] - im))),
  ];
}

export function drawMeans(surface: Surface, box: Box, picture: MeansPicture): void {
  const { context, palette, textSize } = surface;
  const { means, outdated, reference, radius } = picture;
  const height = box.height - KEY_ROWS * (textSize + 3) - 2;
  const reach = Math.max(1, Math.min(box.width, height) / 2);
  const x = box.left + box.width / 2;
  const y = box.top + height / 2;
  const [middle, extent] = viewOf(picture);
  const scale = (CIRCLE_SHARE * reach) / extent;
  const toPixel = ([re, im]: Complex): Pixel => [x + scale * (re - middle[0]), y - scale * (im - middle[1])];
  const [originX, originY] = toPixel([0, 0]);
  const withBars = ({ value, bar }: Mean, colour: string): void =>
    errorBars(context, toPixel(value), [scale * bar[0], scale * bar[1]], colour);

  const title = means ? `Mean of ${means.count} paths` : "Mean of the paths";
  write(context, title, [x, box.top - textSize / 2 - 4], palette.muted, "center");
  context.save();
  context.beginPath();
  context.rect(box.left, box.top - 2, box.width, height + 4);
  context.clip();
  ring(context, [originX, originY], scale * radius, palette.grid, 1.5);
  stroke(
    context,
    [
      [Math.min(x - reach, originX), originY],
      [Math.max(x + reach, originX), originY],
    ],
    palette.grid,
    1.5,
  );
  stroke(
    context,
    [
      [originX, y - reach],
      [originX, y + reach],
    ],
    palette.grid,
    1.5,
  );
  write(
    context,
    "Re",
    [Math.min(x + reach + 2, box.left + box.width - 1.3 * textSize), originY + textSize * 0.7],
    palette.muted,
  );
  write(context, "Im", [originX - 3, y - reach + textSize / 2], palette.muted, "right");

  context.globalAlpha = outdated ? OUTDATED_OPACITY : 1;
  if (reference) ring(context, toPixel(reference), 7, palette.reference, 1.5);
  if (means?.run) {
    const { withStar, full, estimate } = means.run;
    const [star, rest] = termColours(surface);
    if (!means.exact) disc(context, toPixel(estimate), 5.5, palette.estimate);
    if (picture.hasStar) arrow(context, toPixel(means.heat.value), toPixel(withStar), star);
    arrow(context, toPixel(withStar), toPixel(full.value), rest);
    withBars(full, palette.ink);
  }
  if (means) withBars(means.heat, palette.terminal);
  context.restore();
  drawKey(surface, { ...box, top: box.top + height + 2 }, picture);
}

function drawKey(surface: Surface, box: Box, { means, given, reference, hasStar, note }: MeansPicture): void {
  const { context, palette, textSize } = surface;
  const rowAt = (row: number): number => box.top + (row + 0.5) * (textSize + 3);
  function entry(row: number, column: number, text: string, mark: (at: Pixel) => void): void {
    const x = box.left + box.width / 2 + (column === 0 ? -5.6 : 1.2) * textSize;
    mark([x, rowAt(row)]);
    write(context, text, [x + 9, rowAt(row)], palette.muted);
  }
  const term =
    (colour: string) =>
    ([x, y]: Pixel) =>
      arrow(context, [x - 5, y], [x + 5, y], colour);
  const [star, rest] = termColours(surface);
  entry(0, 0, `${given} alone`, (at) => errorBars(context, at, [5, 5], palette.terminal));
  if (reference)
    entry(note ? 0 : 2, means?.exact ? 0 : 1, "true", (at) => ring(context, at, 4, palette.reference, 1.5));
  if (note) {
    note.forEach((line, n) =>
      write(context, line, [box.left + box.width / 2, rowAt(1 + n)], palette.ink, "center"),
    );
    return;
  }
  if (hasStar) entry(0, 1, "*dW", term(star));
  entry(1, 0, "all terms", (at) => errorBars(context, at, [5, 5], palette.ink));
  entry(1, 1, "the rest", term(rest));
  if (!means?.exact) entry(2, 0, "estimate", (at) => disc(context, at, 4, palette.estimate));
}
