// The terms of the formula along one path, under the map and on its time axis.
import { TERMS, type Term } from "../../course/bsde.ts";
import { spanOf } from "../../course/classical.ts";
import type { PathMeans } from "../../course/path-means.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { isForward, type Problem } from "../../problem/problem.ts";
import type { Surface } from "../plots/drawing.ts";
import { formatNumber } from "../labels.ts";
import { alongClock, type Box } from "./geometry.ts";
import { OUTDATED_OPACITY, stroke, write, type Pixel } from "./pen.ts";
import { TERM_LABELS, wordingOf } from "./wording.ts";

const DASHES: Record<Term, number[]> = { star: [], ito: [2, 3], driver: [8, 4] };
const SWATCH = 20;

export function drawTerms(
  surface: Surface,
  box: Box,
  problem: Problem,
  means: PathMeans | undefined,
  outdated: boolean,
): void {
  const { context, palette, textSize } = surface;
  const { terms, real } = wordingOf(problem);
  const above = box.top - textSize / 2 - 4;
  context.strokeStyle = palette.grid;
  context.lineWidth = 1;
  context.strokeRect(box.left, box.top, box.width, box.height);
  if (!means?.run) {
    const middle: Pixel = [box.left + box.width / 2, box.top + box.height / 2];
    const waiting = means ? "A run shows what the bold path collects." : "Following the paths…";
    write(context, waiting, middle, palette.muted, "center");
    return;
  }
  const { times, sums } = means.run.firstPath;
  const [low, high] = spanOf([0, ...terms.flatMap((term) => sums[term])]);
  const up = (value: number): number => box.top + (box.height * (high - value)) / (high - low);
  const across = (t: number): number => box.left + box.width * alongClock(problem, t / problem.T);
  const level = (x: number, width: number, y: number): Pixel[] => [
    [x, y],
    [x + width, y],
  ];
  stroke(context, level(box.left, box.width, up(0)), palette.grid, 1.5);
  write(context, "0", [box.left - 5, up(0)], palette.muted, "right");
  const farthest = high > -low ? high : low;
  // The sums start from 0, so that end of the axis has room for the scale.
  const forward = isForward(problem);
  const corner: Pixel = [across(0) + (forward ? -4 : 4), up(farthest) + Math.sign(farthest) * 0.7 * textSize];
  write(context, formatNumber(toDigits(farthest, 2)), corner, palette.muted, forward ? "right" : "left");

  const widthOf = (text: string): number => context.measureText(text).width;
  const drawn = terms.filter((term) => sums[term].some((sum) => sum !== 0));
  const keyWidth = drawn.reduce((sum, term) => sum + SWATCH + textSize + widthOf(TERM_LABELS[term]), 0);
  const titles = [`The bold path collects${real ? "" : " (Re)"}`, "Bold path", ""];
  write(
    context,
    titles.find((title) => widthOf(title) < box.width - keyWidth) ?? "",
    [box.left, above],
    palette.ink,
  );
  context.globalAlpha = outdated ? OUTDATED_OPACITY : 1;
  let x = box.left + box.width - keyWidth + textSize - 4;
  for (const term of drawn) {
    const colour = palette.series[1 + TERMS.indexOf(term)];
    context.setLineDash(DASHES[term]);
    stroke(
      context,
      sums[term].map((sum, n): Pixel => [across(times[n]), up(sum)]),
      colour,
      2.5,
    );
    stroke(context, level(x, SWATCH, above), colour, 2.5);
    context.setLineDash([]);
    write(context, TERM_LABELS[term], [x + SWATCH + 4, above], palette.muted);
    x += SWATCH + textSize + widthOf(TERM_LABELS[term]);
  }
  context.globalAlpha = 1;
}
