// A cell of the mosaic on a canvas, and the whole mosaic as one figure.
import { iterationAt } from "../../../experiment/solver-settings.ts";
import { clamp } from "../../../numerics/vectors.ts";
import { showsReal } from "../../../problem/physics/classical.ts";
import { givenCurves } from "../../../state/experiment/preview.ts";
import { formatTime, superscript } from "../../labels.ts";
import { disc, stroke, write, type Pixel } from "../../paths/pen.ts";
import type { Drawing, Surface } from "../../plots/drawing.ts";
import type { Extent } from "../../plots/extent.ts";
import { describeRuns } from "../caption.ts";
import {
  axisForWaves,
  axisOfPart,
  isLeftBehind,
  momentOf,
  partOf,
  type Cell,
  type Decades,
  type Moment,
  type Part,
} from "./mosaic-cells.ts";

/** What all cells share. */
export interface MosaicView {
  walked: number;
  part: Part;
  decades?: Decades;
}

interface Box {
  top: number;
  height: number;
}

const PAD = 8;
const LINE_SPACING = 1.35;
/** Of the height under the heading. */
const LOSS_SHARE = 0.3;
const FADED = 0.3;
/** Lines are drawn for this size of text, and thicken with it on a projector. */
const USUAL_TEXT = 11;
const EXPORT = { cellWidth: 230, cellHeight: 190, margin: 16, captionHeight: 46, fewestColumns: 3 };

/** From shares of the box's width and height. What lies outside is held at the edge. */
const pixelIn = ({ width }: Surface, box: Box, across: number, up: number): Pixel => [
  PAD + across * (width - 2 * PAD),
  box.top + (1 - clamp(up, 0, 1)) * box.height,
];

const curveIn = (surface: Surface, box: Box, values: ArrayLike<number>, [floor, ceiling]: Extent): Pixel[] =>
  Array.from(values, (value, n) =>
    pixelIn(surface, box, n / (values.length - 1), (value - floor) / (ceiling - floor)),
  );

/** A label is squeezed to fit, but cannot be read once its natural width is more than this many times its room. */
const MOST_SQUEEZE = 1.25;

function shortened(context: Surface["context"], label: string, room: number): string {
  const share = (MOST_SQUEEZE * room) / context.measureText(label).width;
  return share >= 1 ? label : `${label.slice(0, Math.floor(share * label.length) - 1)}…`;
}

function drawWave(
  surface: Surface,
  box: Box,
  { estimate, reference }: Moment,
  extent: Extent,
  part: Part,
): void {
  const { context, palette } = surface;
  const weight = surface.textSize / USUAL_TEXT;
  const [floor, ceiling] = axisOfPart(extent, part);
  const pixels = (values: ArrayLike<number>): Pixel[] => curveIn(surface, box, values, [floor, ceiling]);
  if (floor <= 0 && ceiling >= 0) stroke(context, pixels([0, 0]), palette.grid, 1);
  stroke(context, pixels(partOf(estimate, part)), palette.estimate, 2.25 * weight);
  if (!reference) return;
  context.setLineDash([4 * weight, 3 * weight]);
  stroke(context, pixels(partOf(reference, part)), palette.reference, 1.5 * weight);
  context.setLineDash([]);
}

/** What a run will start from. */
function drawGiven(surface: Surface, box: Box, { experiment: { problem } }: Cell, part: Part): void {
  const { context, palette } = surface;
  const [given] = givenCurves(problem).slices;
  const axis = axisOfPart(axisForWaves([given], showsReal(problem)), part);
  context.setLineDash([2, 3]);
  stroke(context, curveIn(surface, box, partOf(given, part), axis), palette.terminal, 1.5);
  context.setLineDash([]);
}

function drawLoss(
  surface: Surface,
  box: Box,
  { losses, experiment }: Cell,
  [low, high]: Decades,
  j?: number,
): void {
  const { context, palette, width } = surface;
  const last = Math.max(iterationAt(experiment, 0) ?? 1, losses.at(-1)?.iteration ?? 1);
  const pixels = losses.map(({ iteration, loss }) =>
    pixelIn(surface, box, iteration / last, (Math.log10(loss) - low) / (high - low)),
  );
  context.fillStyle = palette.grid;
  context.globalAlpha = 0.5;
  context.fillRect(PAD, box.top, width - 2 * PAD, box.height);
  context.globalAlpha = 1;
  stroke(context, pixels, palette.loss, (1.25 * surface.textSize) / USUAL_TEXT);
  const now = j === undefined ? undefined : iterationAt(experiment, j);
  const mark = pixels[losses.findLastIndex(({ iteration }) => iteration <= (now ?? -1))];
  if (mark) disc(context, mark, 2.5, palette.loss);
}

export function drawCell(surface: Surface, cell: Cell, { walked, part, decades }: MosaicView): void {
  const { context, width, height, palette, textSize } = surface;
  const line = LINE_SPACING * textSize;
  const moment = momentOf(cell, walked);
  context.lineJoin = "round";
  context.fillStyle = palette.ink;
  context.textAlign = "left";
  context.textBaseline = "middle";
  context.fillText(shortened(context, cell.label, width - 2 * PAD), PAD, PAD + line / 2, width - 2 * PAD);
  write(context, cell.state, [PAD, PAD + 1.5 * line], cell.bad ? palette.error : palette.muted);
  const top = PAD + 2 * line + 2;
  const room = height - top - PAD;
  if (!moment) {
    if (!cell.failed) drawGiven(surface, { top, height: room }, cell, part);
    return;
  }
  if (moment.frame)
    write(
      context,
      `t = ${formatTime(moment.frame.t)}`,
      [width - PAD, PAD + 1.5 * line],
      palette.muted,
      "right",
    );

  const lossHeight = decades ? LOSS_SHARE * room : 0;
  const waveBox = { top, height: room - lossHeight - 4 };
  const leftBehind = isLeftBehind(cell, walked);
  context.globalAlpha = leftBehind ? FADED : 1;
  drawWave(surface, waveBox, moment, cell.extent, part);
  context.globalAlpha = 1;
  if (leftBehind)
    write(context, "its last step", pixelIn(surface, waveBox, 0.5, 0.15), palette.muted, "center");
  if (decades && cell.losses.length > 0)
    drawLoss(surface, { top: top + room - lossHeight, height: lossHeight }, cell, decades, moment.frame?.j);
}

export const describeLossAxis = ([low, high]: Decades): string =>
  `Loss, from 10${superscript(low)} to 10${superscript(high)}`;

/** Every cell, in view or not, under two lines that say what was solved and what the curves are. */
export function mosaicFigure(cells: Cell[], view: MosaicView, gridColumns?: number): Drawing {
  const { cellWidth, cellHeight, margin, captionHeight, fewestColumns } = EXPORT;
  const columns = gridColumns ?? Math.max(fewestColumns, Math.ceil(Math.sqrt(cells.length)));
  const draw = (surface: Surface): void => {
    const { context, palette } = surface;
    const key = [
      ["Estimate", palette.estimate],
      ["Reference (dashed)", palette.reference],
      ...(view.decades ? [[describeLossAxis(view.decades), palette.loss]] : []),
    ];
    write(
      context,
      describeRuns(cells.map(({ experiment }) => experiment)),
      [margin, captionHeight / 8],
      palette.muted,
    );
    let left = margin;
    for (const [text, colour] of key) {
      write(context, text, [left, (5 * captionHeight) / 8], colour);
      left += context.measureText(text).width + margin;
    }
    cells.forEach((cell, n) => {
      context.save();
      context.translate(
        margin + (n % columns) * cellWidth,
        captionHeight + Math.floor(n / columns) * cellHeight,
      );
      context.strokeStyle = palette.grid;
      context.strokeRect(0, 0, cellWidth, cellHeight);
      drawCell({ ...surface, width: cellWidth, height: cellHeight }, cell, view);
      context.restore();
    });
  };
  const size = {
    width: Math.max(columns, fewestColumns) * cellWidth + 2 * margin,
    height: Math.ceil(cells.length / columns) * cellHeight + captionHeight + margin,
  };
  return Object.assign(draw, { size });
}
