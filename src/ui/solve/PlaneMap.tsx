import { useCallback, type ReactElement } from "react";
import { range } from "../../numerics/vectors.ts";
import { PLANE_POINTS } from "../../problem/slices.ts";
import type { Figure } from "../plots/figure.ts";
import { Plot } from "../plots/Plot.tsx";
import { PlotCard } from "../plots/PlotCard.tsx";
import { formatTime, useShown, type Scene } from "./scene.ts";

/** A two-dimensional wave over (x1, x2), with phase as hue and modulus as brightness. */
export function PlaneMap({ scene }: { scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const { terminal, height } = scene.preview;
  const { window, T } = scene.experiment.problem;
  const wave = (estimate ?? reference ?? terminal).plane;
  const figure = useCallback((): Figure => {
    const colour = (p: number): number[] => {
      const [re, im] = [wave?.re[p] || 0, wave?.im[p] || 0];
      return [
        ((Math.atan2(im, re) * 180) / Math.PI + 360) % 360,
        85,
        60 * Math.min(1, Math.hypot(re, im) / height),
      ];
    };
    const step = (2 * window) / (PLANE_POINTS - 1);
    const z = range(PLANE_POINTS).map((row) =>
      range(PLANE_POINTS).map((column) => colour(row * PLANE_POINTS + column)),
    );
    const image = {
      type: "image",
      name: "Wave",
      colormodel: "hsl",
      z,
      x0: -window,
      y0: -window,
      dx: step,
      dy: step,
      zsmooth: "fast",
      hoverinfo: "x+y",
    };
    const axis = { range: [-window, window], showgrid: false, zeroline: false, constrain: "domain" as const };
    return {
      data: [image as Figure["data"][number]],
      x: { ...axis, title: "x1" },
      y: { ...axis, title: "x2" },
    };
  }, [wave, window, height]);
  const subject = estimate ? "Estimate" : reference ? "Reference" : "Terminal value";
  return (
    <PlotCard
      title={`${subject}, t = ${formatTime((estimate ?? reference) ? t : T)}`}
      aside={<span className="phase-key">phase −π … π</span>}
    >
      <Plot
        name="plane"
        description="The wave over the plane, with its phase as hue and its modulus as brightness."
        figure={figure}
        everyMs={80}
      />
    </PlotCard>
  );
}
