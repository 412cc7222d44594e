// The sizes of a heat problem, read off G and f where its paths end. In many dimensions that is far from the plotted line.
import { field, fields, withGradient } from "../../formula/emit/field.ts";
import { difference, modulus, pointAt, pointsFrom, type Complex, type Wave } from "../../formula/wave.ts";
import { normal, seedKey, subKey } from "../../numerics/random.ts";
import { remembered } from "../../numerics/remembered.ts";
import { mean, norm, range } from "../../numerics/vectors.ts";
import { fold } from "../domain.ts";
import { readsZ, type Equation } from "../equation.ts";
import { surveyPoints } from "./survey.ts";

const PATHS = 256;
const NUDGE = 1e-4;

export interface PathEnds {
  /** The mean of G. */
  level: Complex;
  /** About how far u strays from that level. */
  spread: number;
  /** The drift ∂f/∂Z along the first axis, as a root mean square. */
  drift: number;
  /** What f's terms in Z add to u in the time T, as a share of u. */
  shareOfZ: number;
  /** The same for the part that is not linear in Z, where errors in Z do not average out. */
  curvedShareOfZ: number;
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
  const still = f(points, T, G);
  const whole = f(points, T, G, Z);
  const half = f(
    points,
    T,
    G,
    Z.map((slope) => slope / 2),
  );
  const curved = whole.re.map((value, p) => 2 * (value - 2 * half.re[p] + still.re[p]));
  const level: Complex = [mean(G.re) || 0, mean(G.im) || 0];
  const size = sizeOf(G);
  const scatter = sizeOf({
    re: G.re.map((value) => value - level[0]),
    im: G.im.map((value) => value - level[1]),
  });
  // A potential takes away no more than all of u, and so does a wall.
  const change = Math.min(T * sizeOf(whole), size || Infinity);
  const nudge = (NUDGE * (scatter || size || 1)) / Math.sqrt(nu * T);
  const nudged = f(
    points,
    T,
    G,
    Z.map((slope, n) => (n % dimension === 0 ? slope + nudge : slope)),
  );
  return {
    level,
    spread: Math.max(scatter, change, domain.boundary === "dirichlet" ? size : 0) || size || 1,
    drift: sizeOf(difference(nudged, whole)) / nudge,
    curvedShareOfZ: (T * rootMeanSquare(curved)) / size || 0,
    shareOfZ: (T * sizeOf(difference(whole, still))) / size || 0,
  };
});
