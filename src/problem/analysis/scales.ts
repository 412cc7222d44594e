import { multiply, total } from "../../formula/algebra/algebra.ts";
import { differentiate } from "../../formula/algebra/differentiate.ts";
import { field, fields, withDerivatives, withGradient } from "../../formula/emit/field.ts";
import { slope } from "../../formula/syntax.ts";
import { emptyWave, modulus, pointAt, type Points, type Wave } from "../../formula/wave.ts";
import { remembered } from "../../numerics/remembered.ts";
import { range } from "../../numerics/vectors.ts";
import { halfWidths, readsZ, withSlopesOf, type Equation } from "../equation.ts";
import { surveyPoints } from "./survey.ts";

/** The sizes of a problem, read off G and f. */
export interface Scales {
  /** max |G|, or what the forcing adds by itself if that is more. */
  amplitude: number;
  /** k = ‖∇G‖ / ‖G‖ */
  wavenumber: number;
  /** ‖(∂f/∂u) G‖ / ‖G‖: how fast the driver changes u. A drift adds (∂f/∂Z)·∇G to the top. */
  driverRate: number;
  /** max |G|, or the forcing, near the edge of what is shown, as a share of the amplitude. */
  edge: number;
}

const finite = (wave: Wave): Float64Array =>
  modulus(wave).map((value) => (Number.isFinite(value) ? value : 0));
const largest = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), 0);
const squares = (values: Float64Array): number => values.reduce((sum, value) => sum + value * value, 0);

/** Many parts of a run ask, so the answer is kept. */
export const measureScales = remembered(measure);

/** |(∂f/∂Z)·Z| at Z = ∇G */
function carriedByDrift({ dimension, terminal, driver, T }: Equation, points: Points, G: Wave): Float64Array {
  const terms = range(dimension).map((k) => multiply(differentiate(driver, { slope: k }), slope(k)));
  return finite(field(withSlopesOf(total(terms), terminal))(points, T, G));
}

function measure(equation: Equation): Scales {
  const { dimension, terminal, driver, T } = equation;
  const count = dimension <= 2 ? 1024 * dimension : 256;
  const points = surveyPoints(equation, count);
  const [G, ...gradient] = fields(withGradient(terminal, dimension))(points, T);
  const size = finite(G);
  const origin = finite(field(terminal)({ dimension, x: new Float64Array(dimension) }, T));
  const forcings = [0, T / 2, T].map((t) => finite(field(driver)(points, t, emptyWave(count))));
  const sources = size.map((value, p) => Math.max(value, ...forcings.map((forcing) => T * forcing[p])));
  const amplitude = Math.max(largest(sources), largest(origin)) || 1;
  const box = halfWidths(equation);
  const nearEdge = (p: number): boolean => pointAt(points, p).some((x, k) => Math.abs(x) >= 0.9 * box[k]);
  const inU = withDerivatives(driver, ["re u", "im u"])
    .slice(1)
    .map((rate) => withSlopesOf(rate, terminal));
  const slopes = fields(inU)(points, T, G).map(finite);
  const carried = readsZ(equation) ? carriedByDrift(equation, points, G) : undefined;
  const turned = size.map((value, p) => value * Math.max(slopes[0][p], slopes[1][p]) + (carried?.[p] ?? 0));
  const relative = (sum: number): number => Math.sqrt(sum / squares(size)) || 0;
  return {
    amplitude,
    edge: largest(sources.filter((_, p) => nearEdge(p))) / amplitude,
    wavenumber: squares(size) ? relative(gradient.reduce((sum, part) => sum + squares(finite(part)), 0)) : 0,
    driverRate: relative(squares(turned)),
  };
}
