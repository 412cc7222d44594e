// The potential over the plane: a wash where it is high, its contours, and the line at which a classical particle would turn back.
import { clamp, range } from "../../../numerics/vectors.ts";
import type { EnergyScale } from "../../../problem/physics/energy-scale.ts";
import { meanEnergy } from "../../../problem/physics/observables.ts";
import { hamiltonianOf, potentialAt } from "../../../problem/physics/potential-profile.ts";
import { timeOfStep, type Problem } from "../../../problem/problem.ts";
import type { Curves } from "../../../problem/slices.ts";
import type { Box } from "../../paths/geometry.ts";
import type { Surface } from "../../plots/drawing.ts";
import type { Scene } from "../../solve/scene.ts";
import { contour, type Segment } from "../contours.ts";
import { scaleOf } from "../scene-scale.ts";
import { drawSegments, fill, paint } from "./picture.ts";

interface Layer {
  wash: HTMLCanvasElement;
  real: Segment[];
  imaginary: Segment[];
  turning: Segment[];
}

/** The plane is dark in either theme, so this is the dark theme's colour for the potential. */
const GREEN = [127, 191, 142];
/** Of 255, where V reaches the scale's limit. */
const WASH_OPACITY = 110;
/** Contours of V, as shares of the scale's limit. None is at 0, where a flat V would draw its rounding errors. */
const CONTOURS = [-0.9, -0.7, -0.5, -0.3, -0.1, 0.1, 0.5, 0.9];
/** A potential that holds still is worked out once, so it can be finer than the wave. */
const STILL_POINTS = 241;

function layerOf(problem: Problem, t: number, { limit, complex }: EnergyScale, level?: number): Layer {
  const { re, im } = potentialAt(problem, t).plane ?? { re: new Float64Array(1), im: new Float64Array(1) };
  const side = Math.sqrt(re.length);
  const shares = range(side).map((n) => n / (side - 1));
  const contours = (values: Float64Array): Segment[] =>
    CONTOURS.flatMap((share) => contour(values, shares, share * limit));
  return {
    wash: paint(side, side, (p, channels, at) => {
      channels.set(GREEN, at);
      channels[at + 3] = WASH_OPACITY * clamp(re[p] / limit, 0, 1);
    }),
    real: contours(re),
    imaginary: complex ? contours(im) : [],
    turning: level === undefined ? [] : contour(re, shares, level),
  };
}

const stillLayers = new WeakMap<EnergyScale, Layer>();

/** Where V holds still, so does the energy. */
function layerAt(
  { experiment: { problem }, preview }: Scene,
  scale: EnergyScale,
  wave: Curves,
  t: number,
): Layer {
  const known = stillLayers.get(scale);
  if (known) return known;
  if (!hamiltonianOf(problem).still) return layerOf(problem, t, scale, meanEnergy(problem, wave, t));
  const level = meanEnergy(problem, preview.terminal, timeOfStep(problem, 1, 1));
  const layer = layerOf({ ...problem, planePoints: STILL_POINTS }, t, scale, level);
  stillLayers.set(scale, layer);
  return layer;
}

export function drawPotential(surface: Surface, box: Box, scene: Scene, wave: Curves, t: number): void {
  const scale = scaleOf(scene);
  if (!scale) return;
  const { wash, real, imaginary, turning } = layerAt(scene, scale, wave, t);
  fill(surface, box, wash);
  drawSegments(surface, box, real, { colour: `rgb(${GREEN.join(" ")} / 55%)`, width: 0.75 });
  drawSegments(surface, box, imaginary, { colour: `rgb(${GREEN.join(" ")})`, width: 1.5 });
  drawSegments(surface, box, turning, { colour: "#ffffffd0" });
}
