// Refining a grid finds only what the grid has touched. A thin barrier, or a short kick, can lie between
// the points of every grid that is tried, and they then all agree on the wrong answer.
import { field } from "../../../formula/emit/field.ts";
import { isCoordinate } from "../../../formula/syntax.ts";
import { contains, mentions } from "../../../formula/tree.ts";
import { constantWave } from "../../../formula/wave.ts";
import { seedKey, uniform } from "../../../numerics/random.ts";
import { range } from "../../../numerics/vectors.ts";
import type { Equation } from "../../equation.ts";
import { finestSpan } from "./details.ts";
import { surveyPoints } from "../survey.ts";

/** How much of u a grid may lose by passing over a feature. */
const NEGLIGIBLE = 0.02;
const TIMES = [0.13, 0.71];

/** How far value n sticks out past both of those `half` places from it. A jump or a slope does not. */
function protrusion(values: Float64Array, n: number, half: number): number {
  const before = values[n - half];
  const after = values[n + half];
  return Math.max(0, values[n] - Math.max(before, after), Math.min(before, after) - values[n]) || 0;
}

/** How much of value n a grid with gaps of `half` places could miss. */
type Hidden = typeof protrusion;

/** A smooth hill sticks out far more from a wider view, and a grid that touches it is refined from there. A spike does not. */
const spikeOnly: Hidden = (values, n, half) => {
  const near = protrusion(values, n, half);
  return near > 0 && near > protrusion(values, n, 4 * half) / 4 ? near : 0;
};

/** The widest gap, in samples, in which no line hides more than `allowed`. 0 if even the narrowest does. */
function safeGap(lines: Float64Array[], allowed: number, hidden: Hidden = protrusion): number {
  const hiddenIn = (line: Float64Array, half: number): number => {
    let sum = 0;
    for (let n = half; n < line.length - half; n++) sum += hidden(line, n, half);
    return sum;
  };
  let half = 1;
  while (half < lines[0].length / 8 && lines.every((line) => hiddenIn(line, half) <= allowed)) half *= 2;
  return half === 1 ? 0 : half;
}

/** Version 1 took the top of every hill for a feature. */
export type Features = "all" | "spikes";

/** Along each direction, the widest spacing at which a grid over ±halfWidths touches every feature of f. */
export function safeSpacings(
  equation: Equation,
  amplitude: number,
  halfWidths: number[],
  features: Features = "all",
): number[] {
  const { dimension, driver, nu, T } = equation;
  const [lines, length] = dimension === 1 ? [1, 8192] : [32, 2048];
  const times = mentions(driver, "t") ? TIMES : [0];
  return halfWidths.map((half, k) => {
    if (!contains(driver, isCoordinate(k))) return Infinity;
    const h = (2 * half) / length;
    const x = new Float64Array(lines * length * dimension).map((_, n) => {
      const p = Math.floor(n / dimension);
      const axis = n % dimension;
      if (axis === k) return ((p % length) + 0.5) * h - half;
      return halfWidths[axis] * (2 * uniform(seedKey(axis), Math.floor(p / length)) - 1);
    });
    const f = field(driver);
    const u = constantWave(amplitude, lines * length);
    const profiles = times
      .map((share) => f({ dimension, x }, share * T, u))
      .flatMap(({ re, im }) => [re, im])
      .flatMap((part) => range(lines).map((n) => part.subarray(n * length, (n + 1) * length)));
    // A spike of area g in f changes u by about g √(T/ν).
    return (
      h *
      safeGap(
        profiles,
        (NEGLIGIBLE * amplitude) / (h * Math.sqrt(T / nu)),
        features === "all" ? protrusion : spikeOnly,
      )
    );
  });
}

/** The longest time step that touches every feature of f. */
export function safeTimeStep(equation: Equation, amplitude: number): number {
  const { driver, T } = equation;
  if (!mentions(driver, "t")) return Infinity;
  const places = 32;
  const length = 2048;
  const f = field(driver);
  const points = surveyPoints(equation, places);
  const u = constantWave(amplitude, places);
  const h = T / length;
  const samples = range(length).map((n) => f(points, (n + 0.5) * h, u));
  const histories = (["re", "im"] as const).flatMap((part) =>
    range(places).map((p) => Float64Array.from(samples, (sample) => sample[part][p])),
  );
  // A kick changes u by its own area.
  const scanned = h * safeGap(histories, (NEGLIGIBLE * amplitude) / h);
  const span = finestSpan(equation, equation.dimension);
  return scanned > 2 * span ? span / 2 : scanned;
}
