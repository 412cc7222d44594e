// A two-dimensional wave over (x1, x2), with phase as hue and modulus as brightness.
import { peak, type Wave } from "../../../formula/wave.ts";
import { clamp, range } from "../../../numerics/vectors.ts";
import { domainOf } from "../../../problem/domain.ts";
import type { Curves } from "../../../problem/slices.ts";
import type { Preview } from "../../../state/experiment/preview.ts";
import type { Box } from "../../paths/geometry.ts";
import { disc, write, type Pixel } from "../../paths/pen.ts";
import type { Drawing, Surface } from "../../plots/drawing.ts";
import type { Extent } from "../../plots/extent.ts";
import type { Scene } from "../../solve/scene.ts";
import { drawAxes, drawWalls, fill, paint, pixelShares, roomIn, squareIn, type Painter } from "./picture.ts";
import { drawPotential } from "./plane-potential.ts";
import { resample } from "./resample.ts";

/** Brightness is s (1 + k)/(s + k) at a share s of the full modulus, so that a faint scattered wave shows too. */
const KNEE = 0.45;
/** The least and the greatest channel at full brightness, as in `phaseColour`. */
const CHANNEL = { least: 50, most: 250 };
const SIN_120 = Math.sqrt(3) / 2;

const channel = (cosine: number): number =>
  CHANNEL.least + (CHANNEL.most - CHANNEL.least) * clamp(0.5 + cosine, 0, 1);

/** Red at phase 0, green at 2π/3 and blue at −2π/3. */
const phaseColours =
  ({ re, im }: Wave, full: number): Painter =>
  (p, channels, at) => {
    const modulus = Math.sqrt(re[p] * re[p] + im[p] * im[p]);
    const share = modulus / full;
    const brightness = (share * (1 + KNEE)) / (share + KNEE);
    const cos = re[p] / modulus;
    const sin = im[p] / modulus;
    channels[at] = brightness * channel(cos);
    channels[at + 1] = brightness * channel(-cos / 2 + SIN_120 * sin);
    channels[at + 2] = brightness * channel(-cos / 2 - SIN_120 * sin);
  };

/** The given wave's peak, so that a brief flare does not dim the whole run. A wave that grows far past it has a third of its own. */
const fullModulus = ({ terminal, height }: Preview): number =>
  Math.max((terminal.plane && peak(terminal.plane)) || 0, height / 3);

const KEY_PIXELS = 48;
/** In text sizes. A picture smaller than this goes without its key. */
const LEAST_KEYED = 20;

/** The complex plane in the picture's colours, in its corner. */
function drawKey(surface: Surface, picture: Box): void {
  const { context, textSize } = surface;
  const radius = 1.3 * textSize;
  const x = picture.left + radius + 1.6 * textSize;
  const y = picture.top + picture.height - radius - 1.8 * textSize;
  const across = (n: number): number => (2 * n + 1) / KEY_PIXELS - 1;
  const pixels = range(KEY_PIXELS ** 2);
  const re = Float64Array.from(pixels, (p) => across(p % KEY_PIXELS));
  const im = Float64Array.from(pixels, (p) => across(Math.floor(p / KEY_PIXELS)));
  const box = { left: x - radius, top: y - radius, width: 2 * radius, height: 2 * radius };
  context.save();
  disc(context, [x, y], radius + 1.5, "#000");
  disc(context, [x, y], radius, "#000");
  context.clip();
  fill(surface, box, paint(KEY_PIXELS, KEY_PIXELS, phaseColours({ re, im }, 1)));
  context.restore();
  const label = (text: string, at: Pixel): void => {
    // An outline sets it off from a wave that fills the corner.
    Object.assign(context, {
      textAlign: "center",
      textBaseline: "middle",
      strokeStyle: "#000",
      lineWidth: 3,
      lineJoin: "round",
    });
    context.strokeText(text, ...at);
    write(context, text, at, "#eee", "center");
  };
  label("0", [x + radius + 0.7 * textSize, y]);
  label("π", [x - radius - 0.7 * textSize, y]);
  label("phase", [x, y + radius + 0.8 * textSize]);
}

export function planeDrawing(scene: Scene, wave: Curves, t: number): Drawing {
  const { problem } = scene.experiment;
  const { low, high } = domainOf(problem);
  const ends: Extent = [low, high];
  const draw = (surface: Surface): void => {
    const box = squareIn(roomIn(surface));
    const shares = pixelShares(box);
    if (wave.plane) {
      const fine = { re: resample(wave.plane.re, shares), im: resample(wave.plane.im, shares) };
      fill(surface, box, paint(shares.length, shares.length, phaseColours(fine, fullModulus(scene.preview))));
    }
    drawPotential(surface, box, scene, wave, t);
    drawWalls(surface, box, problem);
    drawAxes(surface, box, { ends, title: "x1" }, { ends, title: "x2" });
    if (box.width >= LEAST_KEYED * surface.textSize) drawKey(surface, box);
  };
  return Object.assign(draw, { size: { width: 720, height: 700 } });
}
