// What a run of a real problem exports: u and Z as the plots show them.
import { toCsv, type Cell } from "../../experiment/files/csv.ts";
import type { View } from "../../experiment/links/view.ts";
import type { Frame } from "../../experiment/results.ts";
import { spotPrice } from "../../problem/physics/spot-price.ts";
import { isForward } from "../../problem/problem.ts";
import { slicePositions } from "../../problem/slices.ts";
import { loadSubject, slopesOf } from "../network/overlays.ts";
import { realSlope } from "../network/slope.ts";
import { readPalette } from "../plots/palette.ts";
import type { Scene } from "../solve/scene.ts";
import { mapDrawing } from "../waves/large/map-drawing.ts";
import { axesOf } from "../waves/real/axes.ts";
import { readingOf } from "../waves/real/reading.ts";
import { slopeFigure, valueFigure } from "../waves/real/real-figure.ts";
import type { Halves } from "./walk-gif.ts";

/** A row for each point of each slice at each kept step. In the forward form, steps count up with t. */
export async function realCsv({ experiment }: Scene, frames: Frame[]): Promise<string> {
  const { problem, steps } = experiment;
  const subject = await loadSubject(experiment);
  const forward = isForward(problem);
  const spot = spotPrice(problem);
  const rows = frames.flatMap((frame) =>
    problem.slices.flatMap((slice, n) => {
      const { j, t, weights } = frame;
      const u = frame.estimate.slices[n].re;
      const Z = slopesOf(subject, { frame, weights }, n)?.re ?? realSlope(u, problem);
      const reference = frame.reference?.slices[n].re;
      const referenceZ = reference && realSlope(reference, problem);
      return slicePositions(problem).map((s, p): Cell[] => [
        ...[forward ? steps - j : j, t, slice, s, u[p], Z[p], reference?.[p], referenceZ?.[p]],
        ...(spot ? [spot * Math.exp(s)] : []),
      ]);
    }),
  );
  const fields = [forward ? "step" : "j", "t", "slice", "s", "u", "Z", "reference_u", "reference_Z"];
  return toCsv(spot ? [...fields, "price"] : fields, rows);
}

export async function realHalves(scene: Scene, frames: Frame[], prices: View["prices"]): Promise<Halves> {
  const subject = await loadSubject(scene.experiment);
  const reading = readingOf(scene, prices);
  // The frames are all known, so they set the axes, whether or not the preview has a reference yet.
  const curves = frames.map(({ reference, estimate }) => reference ?? estimate).reverse();
  const axes = axesOf({ ...scene, preview: { ...scene.preview, reference: { kind: "sketch", curves } } });
  const still = { scene, reading, axes, palette: readPalette() };
  const { u, Z } = reading.names;
  const nameOf = (symbol: string, meaning: string): string =>
    reading.inPrices ? `${symbol}, ${meaning},` : symbol;
  return (frame) => {
    const overlays = { Z: slopesOf(subject, { frame, weights: frame.weights }, scene.slice) };
    const sight = { ...still, shown: frame, overlays };
    const value = { name: nameOf(u.symbol, u.meaning), figure: valueFigure(sight) };
    if (frame.estimate.plane) return [{ name: u.symbol, draw: mapDrawing(sight) }, value];
    return [
      value,
      { name: nameOf(Z.symbol + (reading.inShares ? "/S" : ""), Z.meaning), figure: slopeFigure(sight) },
    ];
  };
}
