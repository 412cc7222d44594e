// The wave over (t, x), and the paths that fan out over it.
import { curveOf, type Paths } from "../../course/paths.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { domainOf, isOpen, middleOf } from "../../problem/domain.ts";
import { coordinateName } from "../../problem/formulas.ts";
import { isForward, type Problem } from "../../problem/problem.ts";
import { formatNumber, formatTime } from "../labels.ts";
import type { Surface } from "../plots/drawing.ts";
import { alongClock, type Box } from "./geometry.ts";
import { coloursOf, quantityName } from "./map-image.ts";
import { disc, stroke, weightOf, write, type Pixel } from "./pen.ts";
import type { MapLayers } from "./use-map-layers.ts";
import { wordingOf } from "./wording.ts";

/** The wave is short of full colour, so that the paths stand out on it. */
const OPACITY = {
  estimate: 0.75,
  referenceAlone: 0.55,
  referenceBehind: 0.15,
  potential: 0.3,
  path: 0.4,
  otherPath: 0.25,
};
/** A path is drawn with at most a corner for each pixel or two. */
const MOST_CORNERS = 130;
const KEY_WIDTH = 36;

export interface MapPicture {
  problem: Problem;
  layers: MapLayers;
  fan: Paths;
  /** The path that stands out, if one does. */
  path?: number;
  /** The earliest j/M at which the estimate is shown, if there is a run. */
  front?: number;
}

export function drawMap(surface: Surface, box: Box, picture: MapPicture): void {
  const { context, palette } = surface;
  const { problem, fan } = picture;
  const domain = domainOf(problem);
  const toPixel = (t: number, x: number): Pixel => [
    box.left + box.width * alongClock(problem, t / problem.T),
    box.top + (box.height * (domain.high - x - middleOf(domain))) / (domain.high - domain.low),
  ];
  drawLayers(surface, box, picture);
  drawFrame(surface, box, problem);
  drawKey(surface, box, picture);

  context.save();
  context.beginPath();
  context.rect(box.left - 4, box.top - 2, box.width + 8, box.height + 4);
  context.clip();
  const every = Math.ceil(fan.times.length / MOST_CORNERS);
  const weight = weightOf(surface.textSize);
  fan.lives.forEach((life, path) => {
    const [times, x] = curveOf(fan, path);
    const corners = times.map((t, n) => toPixel(t, x[n]));
    // Between walls every corner is kept, since some of them are where the path meets one.
    const drawn = corners.filter((_, n) => !isOpen(domain) || n % every === 0 || n === corners.length - 1);
    const usual = picture.path === undefined ? OPACITY.path : OPACITY.otherPath;
    context.globalAlpha = path === picture.path ? 1 : usual;
    stroke(context, drawn, palette.ink, path === picture.path ? 1.8 * weight : 0.8);
    context.globalAlpha = 1;
    disc(
      context,
      corners[corners.length - 1],
      2 * weight,
      life < fan.times.length ? palette.error : palette.muted,
    );
  });
  context.restore();

  const start = toPixel(fan.times[0], fan.X[0].x[0]);
  stroke(
    context,
    [
      [start[0], box.top],
      [start[0], box.top + box.height],
    ],
    palette.estimate,
    1,
  );
  disc(context, start, 7.5 * weight, palette.card);
  disc(context, start, 5.5 * weight, palette.estimate);
}

function drawLayers({ context }: Surface, box: Box, { problem, layers, front }: MapPicture): void {
  /** The part of a picture between two values of j/M. Its outer pixels are centred on the map's edges. */
  function paint(image: HTMLCanvasElement | undefined, opacity: number, from: number, to: number): void {
    if (!image) return;
    context.save();
    context.translate(box.left + (isForward(problem) ? box.width : 0), box.top);
    context.scale(isForward(problem) ? -box.width : box.width, box.height);
    context.beginPath();
    context.rect(from, 0, to - from, 1);
    context.clip();
    context.globalAlpha = opacity;
    context.drawImage(image, 0.5, 0.5, image.width - 1, image.height - 1, 0, 0, 1, 1);
    context.restore();
  }
  paint(layers.potential, OPACITY.potential, 0, 1);
  paint(
    layers.reference,
    front === undefined ? OPACITY.referenceAlone : OPACITY.referenceBehind,
    0,
    front ?? 1,
  );
  paint(layers.estimate, OPACITY.estimate, front ?? 1, 1);
}

function drawFrame({ context, palette, textSize }: Surface, box: Box, problem: Problem): void {
  const domain = domainOf(problem);
  const { left, top, width, height } = box;
  const right = left + width;
  const bottom = top + height;
  context.strokeStyle = palette.grid;
  context.lineWidth = 1;
  context.strokeRect(left, top, width, height);
  if (!isOpen(domain)) {
    const wraps = domain.boundary === "periodic";
    context.setLineDash(wraps ? [6, 3, 2, 3] : []);
    for (const y of [top, bottom])
      stroke(
        context,
        [
          [left, y],
          [right, y],
        ],
        palette.muted,
        wraps ? 1.5 : 3,
      );
    context.setLineDash([]);
  }
  const given = isForward(problem) ? left : right;
  stroke(
    context,
    [
      [given, top],
      [given, bottom],
    ],
    palette.terminal,
    3,
  );

  const label = (text: string, at: Pixel, align: CanvasTextAlign): void =>
    write(context, text, at, palette.muted, align);
  label(formatNumber(domain.high), [left - 5, top + textSize / 2], "right");
  label(
    problem.dimension > 1 ? "x₁" : coordinateName(problem),
    [left - 0.8 * textSize, top + height / 2],
    "right",
  );
  label(formatNumber(domain.low), [left - 5, bottom - textSize / 2], "right");
  const below = bottom + textSize;
  label("0", [left, below], "left");
  label(formatTime(problem.T), [right, below], "right");
  label("t", [left + width / 2, below], "center");
}

/** Above the map: its colour scale, and a word for the wave that the paths end on. */
function drawKey({ context, palette, textSize }: Surface, box: Box, { problem, layers }: MapPicture): void {
  const { kind, top } = layers;
  const y = box.top - textSize / 2 - 4;
  const signed = kind === "re" || kind === "im";
  const size = formatNumber(toDigits(top, 2));
  const { wave, real } = wordingOf(problem);
  const name = real && kind === "re" ? wave : quantityName(kind, wave);
  const before = `${name}  ${signed ? `−${size}` : "0"} `;
  const whole = context.measureText(`${before} ${size}`).width + KEY_WIDTH;
  const from = isForward(problem) ? box.left + box.width - whole : box.left;
  const left = from + context.measureText(before).width;
  const [negative, positive] = coloursOf(kind, palette);
  const colours = [...(signed ? [negative] : []), palette.card, positive];
  const scale = context.createLinearGradient(left, 0, left + KEY_WIDTH, 0);
  colours.forEach((colour, n) => scale.addColorStop(n / (colours.length - 1), colour));
  context.fillStyle = scale;
  context.globalAlpha = OPACITY.estimate;
  context.fillRect(left, y - 3, KEY_WIDTH, 6);
  context.globalAlpha = 1;
  write(context, before, [from, y], palette.muted);
  write(context, ` ${size}`, [left + KEY_WIDTH, y], palette.muted);
  if (whole + context.measureText(" given").width > box.width) return;
  if (isForward(problem)) write(context, "given", [box.left, y], palette.muted);
  else write(context, "given", [box.left + box.width, y], palette.muted, "right");
}
