// A run's error and loss, as Solve and Compare both draw them.
import { relativeError, worstError, type Frame, type LossPoint } from "../../experiment/results.ts";
import type { Settings } from "../../experiment/settings.ts";
import { methodOf } from "../../solver/methods.ts";
import type { Axis, Trace } from "./figure.ts";
import type { LineStyle } from "./line-styles.ts";
import { coordinates, line } from "./traces.ts";

/** One slice by its index, or the worst of the slices and the plane, which is what the verdict takes. */
type Measured = number | "worst";

/** A plane is too large to measure again at every redraw. */
const worstErrors = new WeakMap<Frame, number>();

export function frameError(frame: Frame, slice: Measured): number {
  const { estimate, reference } = frame;
  if (!reference) return NaN;
  if (slice !== "worst") return relativeError(estimate.slices[slice], reference.slices[slice]);
  const error = worstErrors.get(frame) ?? worstError(estimate, reference);
  worstErrors.set(frame, error);
  return error;
}

/** Step M is G itself, and has no error to draw. */
export function errorLine(name: string, frames: Frame[], slice: Measured, style: LineStyle): Trace {
  const steps = frames.filter(({ j }, n) => n > 0 || j === 0);
  const [times, errors] = coordinates(steps, (frame) => [frame.t, 100 * frameError(frame, slice)]);
  return {
    ...line(name, times, errors, style),
    mode: steps.length <= 16 ? "lines+markers" : "lines",
    marker: { size: 4 },
    cliponaxis: false,
  } as Trace;
}

/** What a solver that judges its own steps made of each. */
export function estimatedErrorLine(frames: Frame[], style: LineStyle): Trace {
  const judged = frames.filter(({ estimatedError }) => estimatedError !== undefined);
  const [times, errors] = coordinates(judged, ({ t, estimatedError = NaN }) => [t, 100 * estimatedError]);
  return line("Estimated error, %", times, errors, style);
}

export const ERROR_AXIS: Axis = {
  type: "log",
  range: [-4.2, 2.2],
  tickvals: [0.0001, 0.01, 1, 100],
  ticktext: ["10⁻⁴%", "0.01%", "1%", "100%"],
};

/** A sample of the symmetric loss can be negative, so each point is averaged back until it is positive. */
export function lossLine(name: string, losses: LossPoint[], style: LineStyle): Trace {
  const smoothed = losses.map((_, n) => {
    let sum = 0;
    let count = 0;
    while (count <= n && (count === 0 || sum <= 0)) sum += losses[n - count++].loss;
    return sum > 0 ? sum / count : NaN;
  });
  const iterations = losses.map(({ iteration }) => iteration);
  return line(name, iterations, smoothed, style);
}

/** Gauss-Newton in double precision takes the loss far below where Adam leaves it. */
const DEEP_LOSS_AXIS: Axis = {
  type: "log",
  range: [-16.5, 1],
  tickvals: [1e-16, 1e-12, 1e-8, 1e-4, 1],
  ticktext: ["10⁻¹⁶", "10⁻¹²", "10⁻⁸", "10⁻⁴", "1"],
};

export const lossScale = (runs: Settings[]): Axis =>
  runs.some((run) => methodOf(run).deepLoss) ? DEEP_LOSS_AXIS : LOSS_AXIS;

export const LOSS_AXIS: Axis = {
  type: "log",
  range: [-8.3, 0.7],
  tickvals: [1e-8, 1e-6, 1e-4, 1e-2, 1],
  ticktext: ["10⁻⁸", "10⁻⁶", "10⁻⁴", "10⁻²", "1"],
};
