// The sizes of a heat problem, read off G and f where its paths end. In many dimensions that is far from the plotted line.
import { field, fields, withGradient } from "../../formula/emit/field.ts";
import { modulus, pointAt, pointsFrom, type Complex, type Wave } from "../../formula/wave.ts";
import { normal, seedKey, subKey } from "../../numerics/random.ts";
import { remembered } from "../../numerics/remembered.ts";
import { mean, norm, range } from "../../numerics/vectors.ts";
import { fold } from "../domain.ts";
import { readsZ, type Equation } from "../equation.ts";
import { surveyPoints } from "./survey.ts";

const PATHS = 256;

export interface PathEnds {
  /** The mean of G. */
  level: Complex;
  /** About how far u strays from that level. */
  spread: number;
  /** The speed at which f's terms in Z carry values along, as a root mean square. */
  drift: number;
  /** What the part of f that is not linear in Z adds to u in the time T, as a share of u. */
  controlShare: number;
}

const rootMeanSquare = (values: Float64Array): number =>
  norm(values.map((value) => (Number.isFinite(value) ? value : 0))) / Math.sqrt(values.length);
const sizeOf = (wave: Wave): number => rootMeanSquare(modulus(wave));

export const measurePathEnds = remembered((equation: Equation): PathEnds => {
  const { dimension, terminal, driver, domain, ends, nu, T } = equation;
  const inBox = dimension <= 2 ? surveyPoints(equation, PATHS) : undefined;
  const points = pointsFrom(
    range(PATHS).map((p) => {
      const start = inBox
        ? pointAt(inBox, p)
        : ends[p % ends.length].map((end) => end * ((2 * p + 1) / PATHS - 1));
      return start.map((x, k) => fold(domain, x + Math.sqrt(nu * T) * normal(subKey(seedKey(1), p), k)).x);
    }),
  );
  const [G, ...gradient] = fields(readsZ(equation) ? withGradient(terminal, dimension) : [terminal])(
    points,
    T,
  );
  const Z = points.x.map((_, n) => gradient[n % dimension]?.re[Math.floor(n / dimension)] || 0);
  const f = field(driver);
  const [still, half, whole] = [0, 0.5, 1].map((share) =>
    f(
      points,
      T,
      G,
      Z.map((slope) => share * slope),
    ),
  );
  const level: Complex = [mean(G.re) || 0, mean(G.im) || 0];
  const size = sizeOf(G);
  const scatter = sizeOf({
    re: G.re.map((value) => value - level[0]),
    im: G.im.map((value) => value - level[1]),
  });
  // A potential takes away no more than all of u, and so does a wall.
  const change = Math.min(T * sizeOf(whole), size || Infinity);
  const slopeSize = Math.sqrt(dimension) * rootMeanSquare(Float64Array.from(Z));
  return {
    level,
    spread: Math.max(scatter, change, domain.boundary === "dirichlet" ? size : 0) || size || 1,
    drift: (2 * rootMeanSquare(whole.re.map((value, p) => value - half.re[p]))) / slopeSize || 0,
    controlShare:
      (2 * T * rootMeanSquare(whole.re.map((value, p) => value - 2 * half.re[p] + still.re[p]))) / size || 0,
  };
});
