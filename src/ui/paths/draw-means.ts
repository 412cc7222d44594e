// The paths' means in the complex plane: from the mean of G, the other terms lead to the estimate.
import type { Mean, PathMeans } from "../../course/path-means.ts";
import type { Complex } from "../../formula/wave.ts";
import type { Surface } from "../plots/drawing.ts";
import type { Box } from "./geometry.ts";
import {
  arrow,
  disc,
  errorBars,
  OUTDATED_OPACITY,
  ring,
  stroke,
  weightOf,
  write,
  type Pixel,
} from "./pen.ts";

/** The circle of the wave's largest modulus leaves this much of the plane for error bars that pass it. */
const CIRCLE_SHARE = 0.86;
/** A close view reaches this share of the radius from the mean of G, or further if an arrow does. */
const CLOSE_SHARE = 0.36;
const ENDS_OPACITY = 0.45;

/** A small figure names only the points. */
const KEYS = {
  small: { rows: 2, plain: "plain", full: "corrected" },
  large: { rows: 5, plain: "Plain average, as for heat", full: "Corrected average" },
};

export interface MeansPicture {
  means?: PathMeans;
  /** Are they of a point that the start has since left? */
  outdated: boolean;
  reference?: Complex;
  /** The modulus at the circle. */
  radius: number;
  enlarged: boolean;
  /** Look closely at the mean of G, where the *dW arrow starts. */
  close: boolean;
  /** Heat has no *dW term. */
  hasStar: boolean;
  /** Why there is no full mean, in a few words. */
  note?: string;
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
  const { means, outdated, reference, radius, enlarged } = picture;
  const weight = weightOf(textSize);
  const height = box.height - KEYS[enlarged ? "large" : "small"].rows * (textSize + 3) - 2;
  const reach = Math.max(1, Math.min(box.width, height) / 2);
  const x = box.left + box.width / 2;
  const y = box.top + height / 2;
  const [middle, extent] = viewOf(picture);
  const scale = (CIRCLE_SHARE * reach) / extent;
  const toPixel = ([re, im]: Complex): Pixel => [x + scale * (re - middle[0]), y - scale * (im - middle[1])];
  const [originX, originY] = toPixel([0, 0]);
  const withBars = ({ value, bar }: Mean, colour: string): void =>
    errorBars(context, toPixel(value), [scale * bar[0], scale * bar[1]], colour, weight);

  const paths = means ? `${means.count} paths` : "the paths";
  const title = enlarged ? `What ${paths} bring back` : `Average of ${paths}`;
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

  if (enlarged && means) {
    const { re, im } = means.ends;
    context.globalAlpha = ENDS_OPACITY;
    re.forEach((_, path) => disc(context, toPixel([re[path], im[path]]), 1.7 * weight, palette.terminal));
  }
  context.globalAlpha = outdated ? OUTDATED_OPACITY : 1;
  if (reference) ring(context, toPixel(reference), 7 * weight, palette.reference, 1.5 * weight);
  if (means?.run) {
    const { withStar, full, estimate } = means.run;
    const [star, rest] = termColours(surface);
    if (!means.exact) disc(context, toPixel(estimate), 5.5 * weight, palette.estimate);
    if (picture.hasStar) arrow(context, toPixel(means.heat.value), toPixel(withStar), star, weight);
    arrow(context, toPixel(withStar), toPixel(full.value), rest, weight);
    withBars(full, palette.ink);
  }
  if (means) withBars(means.heat, palette.muted);
  context.restore();
  drawKey(surface, { ...box, top: box.top + height + 2 }, picture);
}

type Entry = [text: string, mark: (at: Pixel) => void];

function drawKey(
  surface: Surface,
  box: Box,
  { means, reference, hasStar, note, enlarged }: MeansPicture,
): void {
  const { context, palette, textSize } = surface;
  const weight = weightOf(textSize);
  const reach = 5 * weight;
  const words = KEYS[enlarged ? "large" : "small"];
  const cross = (text: string, colour: string): Entry => [
    text,
    (at) => errorBars(context, at, [reach, reach], colour, weight),
  ];
  const term = (text: string, colour: string): Entry => [
    text,
    ([x, y]) => arrow(context, [x - reach, y], [x + reach, y], colour, weight),
  ];
  const [star, rest] = termColours(surface);
  const plain = cross(words.plain, palette.muted);
  const full = cross(words.full, palette.ink);
  const truth: Entry[] = reference
    ? [["true", (at) => ring(context, at, 4 * weight, palette.reference, 1.5 * weight)]]
    : [];
  const solved: Entry[] = means?.exact
    ? []
    : [["solver", (at) => disc(context, at, 4 * weight, palette.estimate)]];
  const terms = [
    ...(hasStar ? [[term("The paper’s term, *dW", star)]] : []),
    [term("Noise, and any source", rest)],
  ];
  const whole = enlarged ? [[plain], ...terms, [full]] : [[plain, full]];
  const rows = note ? [[plain, ...truth]] : [...whole, [...solved, ...truth]];

  const rowAt = (row: number): number => box.top + (row + 0.5) * (textSize + 3);
  const room = ([text]: Entry): number => context.measureText(text).width + 2 * textSize;
  const widest = Math.max(...rows.map((row) => row.reduce((sum, entry) => sum + room(entry), 0)));
  rows.forEach((row, n) => {
    let x = box.left + (box.width - widest) / 2 + 0.8 * textSize;
    for (const entry of row) {
      const [text, mark] = entry;
      mark([x, rowAt(n)]);
      write(context, text, [x + 0.85 * textSize, rowAt(n)], palette.muted);
      x += room(entry);
    }
  });
  if (note) write(context, note, [box.left + box.width / 2, rowAt(1)], palette.ink, "center");
}
