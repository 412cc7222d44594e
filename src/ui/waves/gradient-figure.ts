import type { Wave } from "../../formula/wave.ts";
import { halfWidthOf, domainOf } from "../../problem/domain.ts";
import { slicePositions, type Curves } from "../../problem/slices.ts";
import { slopeAlongSlice } from "../network/slope.ts";
import type { Figure } from "../plots/figure.ts";
import { WAVE_STYLES } from "../plots/line-styles.ts";
import type { Palette } from "../plots/palette.ts";
import { line } from "../plots/traces.ts";
import type { Scene } from "../solve/scene.ts";
import { sliceFigure } from "../solve/stage/wave-figure.ts";

/** The steepest slope that the preview has, which fixes the axis for the whole run. */
function steepest({ preview, slice, experiment }: Scene): number {
  const halfWidth = halfWidthOf(domainOf(experiment.problem));
  let largest = preview.height / halfWidth;
  for (const { slices } of [preview.terminal, ...(preview.reference?.curves ?? [])]) {
    const { re, im } = slices[slice];
    const spacing = (2 * halfWidth) / (re.length - 1);
    for (let p = 1; p < re.length; p++) {
      const slope = Math.sqrt((re[p] - re[p - 1]) ** 2 + (im[p] - im[p - 1]) ** 2) / spacing;
      if (slope > largest && Number.isFinite(slope)) largest = slope;
    }
  }
  return largest;
}

/** Z beside its exact value. It has units of its own, so it gets a plot of its own. The imaginary parts are fainter. */
export function gradientFigure(
  scene: Scene,
  Z: Wave | undefined,
  reference: Curves | undefined,
  palette: Palette,
): Figure {
  const s = slicePositions(scene.experiment.problem);
  const exact = reference && slopeAlongSlice(reference.slices[scene.slice], scene.experiment.problem);
  const curves = [
    { name: "Z", wave: Z, style: WAVE_STYLES.estimate(palette) },
    { name: "Z, reference", wave: exact, style: WAVE_STYLES.reference(palette) },
  ];
  const data = curves.flatMap(({ name, wave, style }) =>
    wave
      ? [
          line(`Im ${name}`, s, wave.im, { ...style, width: 1.5, opacity: 0.55 }),
          line(`Re ${name}`, s, wave.re, style),
        ]
      : [],
  );
  const height = steepest(scene);
  return sliceFigure(scene, data, [-height, height], palette);
}
