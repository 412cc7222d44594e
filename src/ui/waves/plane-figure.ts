import type { Wave } from "../../formula/wave.ts";
import { domainOf, positionsIn } from "../../problem/domain.ts";
import { meanEnergy } from "../../problem/physics/observables.ts";
import { potentialAt } from "../../problem/physics/potential-profile.ts";
import { PLANE_POINTS, type Curves } from "../../problem/slices.ts";
import { blankCanvas } from "../plots/drawing.ts";
import type { Figure, Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import { bundle } from "../plots/traces.ts";
import type { Scene } from "../solve/scene.ts";
import { spaceRange, wallShapes } from "../solve/stage/walls.ts";
import { contour } from "./contours.ts";
import { scaleOf } from "./scene-scale.ts";
import { LAYER_STYLES, phaseColour } from "./styles.ts";

/** The colour's lightness at the wave's peak, in per cent. */
const LIGHTNESS = 60;
/** Contours of V, as shares of the scale's limit. None is at 0, where a flat V would draw its rounding errors. */
const CONTOURS = [-0.9, -0.7, -0.5, -0.3, -0.1, 0.1, 0.3, 0.5, 0.7, 0.9];
/** The plane is dark in either theme. */
const ON_DARK = "#ffffff";

function paint({ re, im }: Wave, height: number): string {
  const canvas = blankCanvas(PLANE_POINTS, PLANE_POINTS);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  re.forEach((_, p) => {
    const brightness = Math.min(1, Math.hypot(re[p], im[p]) / height) || 0;
    context.fillStyle = phaseColour(re[p], im[p], LIGHTNESS * brightness);
    context.fillRect(p % PLANE_POINTS, PLANE_POINTS - 1 - Math.floor(p / PLANE_POINTS), 1, 1);
  });
  return canvas.toDataURL();
}

/** Contours of V, and the one at the wave's mean energy, where a classical particle would turn back. */
function potentialContours(scene: Scene, wave: Curves, t: number, palette: Palette): Trace[] {
  const { problem } = scene.experiment;
  const scale = scaleOf(scene);
  const potential = scale && potentialAt(problem, t).plane;
  if (!potential) return [];
  const along = positionsIn(domainOf(problem), PLANE_POINTS);
  const contours = (values: Float64Array): ReturnType<typeof contour> =>
    CONTOURS.flatMap((share) => contour(values, along, share * scale.limit));
  const traces = [bundle("Potential", contours(potential.re), LAYER_STYLES.potential(palette))];
  if (scale.complex) traces.push(bundle("Im V", contours(potential.im), LAYER_STYLES.imaginary(palette)));
  const level = meanEnergy(problem, wave, t);
  if (level !== undefined)
    traces.push(bundle("Mean energy", contour(potential.re, along, level), { colour: ON_DARK, width: 1 }));
  return traces;
}

/** A two-dimensional wave over (x1, x2), with phase as hue and modulus as brightness. */
export function planeFigure(scene: Scene, wave: Curves, t: number, palette: Palette): Figure {
  const { problem } = scene.experiment;
  const { low, high } = domainOf(problem);
  const axis = { range: spaceRange(problem), showgrid: false, zeroline: false, constrain: "domain" as const };
  // Each pixel is centred on its point, so the picture reaches half a pixel past the window.
  const pixel = (high - low) / (PLANE_POINTS - 1);
  const place = {
    xref: "x",
    yref: "y",
    x: low - pixel / 2,
    y: high + pixel / 2,
    sizex: PLANE_POINTS * pixel,
    sizey: PLANE_POINTS * pixel,
    sizing: "stretch",
    layer: "below",
  } as const;
  return {
    data: potentialContours(scene, wave, t, palette),
    x: { ...axis, title: "x1" },
    y: { ...axis, title: "x2", scaleanchor: "x" },
    layout: {
      images: wave.plane && [{ ...place, source: paint(wave.plane, scene.preview.height) }],
      shapes: [...wallShapes(problem, "x", palette), ...wallShapes(problem, "y", palette)],
    },
  };
}
