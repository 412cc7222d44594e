import { useCallback, type ReactElement } from "react";
import type { Wave } from "../../formula/wave.ts";
import { domainOf } from "../../problem/domain.ts";
import { timeOfStep } from "../../problem/problem.ts";
import { PLANE_POINTS } from "../../problem/slices.ts";
import { formatTime, wordsOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import type { Figure } from "../plots/figure.ts";
import { usePalette } from "../plots/palette.ts";
import { useShown, type Scene } from "./scene.ts";
import { spaceRange, wallShapes } from "./walls.ts";

function paint({ re, im }: Wave, height: number): string {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: PLANE_POINTS,
    height: PLANE_POINTS,
  });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  re.forEach((_, p) => {
    const brightness = Math.min(1, Math.hypot(re[p], im[p]) / height) || 0;
    context.fillStyle = `hsl(${Math.atan2(im[p], re[p]) || 0}rad 85% ${60 * brightness}%)`;
    context.fillRect(p % PLANE_POINTS, PLANE_POINTS - 1 - Math.floor(p / PLANE_POINTS), 1, 1);
  });
  return canvas.toDataURL();
}

/** A two-dimensional wave over (x1, x2), with phase as hue and modulus as brightness. */
export default function PlaneMap({ scene }: { scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const { terminal, height } = scene.preview;
  const { problem } = scene.experiment;
  const { low, high } = domainOf(problem);
  const wave = (estimate ?? reference ?? terminal).plane;
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const axis = {
      range: spaceRange(problem),
      showgrid: false,
      zeroline: false,
      constrain: "domain" as const,
    };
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
    } as const;
    return {
      data: [],
      x: { ...axis, title: "x1" },
      y: { ...axis, title: "x2", scaleanchor: "x" },
      layout: {
        images: wave && [{ ...place, source: paint(wave, height) }],
        shapes: [...wallShapes(problem, "x", palette), ...wallShapes(problem, "y", palette)],
      },
    };
  }, [wave, problem, low, high, height, palette]);
  const subject = estimate
    ? "Estimate"
    : !reference
      ? wordsOf(problem).given
      : scene.sketched
        ? "Preview"
        : "Reference";
  return (
    <Chart
      title={`${subject}, t = ${formatTime((estimate ?? reference) ? t : timeOfStep(problem, 1, 1))}`}
      aside={<span className="phase-key">phase −π … π</span>}
      name="plane"
      description="The wave over the plane, with its phase as hue and its modulus as brightness."
      figure={figure}
      everyMs={80}
    />
  );
}
