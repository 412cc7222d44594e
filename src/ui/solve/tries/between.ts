// An earlier try's wave and losses, at the times of a run whose M may differ.
import type { FullExperiment } from "../../../experiment/experiment.ts";
import type { Frame, LossPoint } from "../../../experiment/results.ts";
import { iterationAt } from "../../../experiment/solver-settings.ts";
import type { Wave } from "../../../formula/wave.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";

/** As a share of the time walked: two values of M may round the same time differently. */
const ROUNDING = 1e-9;

/** With a as the value at 0 and b at 1. Their overall phase is turned, since a plain mean would shrink a turning wave. */
function blend(a: Wave, b: Wave, share: number): Wave {
  let along = 0;
  let across = 0;
  for (let p = 0; p < a.re.length; p++) {
    along += a.re[p] * b.re[p] + a.im[p] * b.im[p];
    across += a.re[p] * b.im[p] - a.im[p] * b.re[p];
  }
  // Real values stay real.
  const turn = across === 0 ? 0 : Math.atan2(across, along);
  const weight = (size: number, angle: number): number[] => [size * Math.cos(angle), size * Math.sin(angle)];
  const [aRe, aIm] = weight(1 - share, share * turn);
  const [bRe, bIm] = weight(share, (share - 1) * turn);
  return {
    re: a.re.map((re, p) => aRe * re - aIm * a.im[p] + bRe * b.re[p] - bIm * b.im[p]),
    im: a.im.map((im, p) => aRe * im + aIm * a.re[p] + bRe * b.im[p] + bIm * b.re[p]),
  };
}

/** What `waveOf` gives at time t, from the frames on either side. Nothing if the frames do not reach t. */
export function waveAt(
  frames: Frame[],
  t: number,
  waveOf: (frame: Frame) => Wave | undefined,
): Wave | undefined {
  if (frames.length < 2) return undefined;
  const slack = ROUNDING * Math.abs(frames[frames.length - 1].t - frames[0].t);
  const exactly = frames.find((frame) => Math.abs(frame.t - t) <= slack);
  if (exactly) return waveOf(exactly);
  const next = frames.findIndex((frame, n) => n > 0 && (frames[n - 1].t - t) * (frame.t - t) < 0);
  if (next < 0) return undefined;
  const from = frames[next - 1];
  const to = frames[next];
  const a = waveOf(from);
  const b = waveOf(to);
  return a && b && blend(a, b, (t - from.t) / (to.t - from.t));
}

/** Where the first fit ends on the loss plot, and the length there of a unit of time. */
function lossScaleOf(experiment: FullExperiment): { fit: number; pace: number } {
  const fit = iterationAt(experiment, experiment.steps) ?? 0;
  return { fit, pace: ((iterationAt(experiment, 0) ?? 0) - fit) / experiment.problem.T };
}

/** A try's losses on another run's axis: first fit over first fit, and each step at the same time from the start. */
export function lossesOn(experiment: FullExperiment, earlier: RunRecord): LossPoint[] {
  const from = lossScaleOf(earlier.experiment);
  const to = lossScaleOf(experiment);
  const moved = (place: number): number =>
    place < from.fit ? (place * to.fit) / from.fit : to.fit + ((place - from.fit) * to.pace) / from.pace;
  return earlier.losses.map((point) => ({ ...point, iteration: moved(point.iteration) }));
}
