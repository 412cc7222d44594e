// A network's outputs are bounded, so it cannot follow a G that grows like e^{kx} as far as the paths go.
// It learns v = u/w in its place, for a w that grows as G does. By Doob's transform, v solves a heat equation too:
//   ∂ₜv + (ν/2) v'' + [ν w' v' + (ν/2) w'' v + f(wv, wv' + w'v)] / w = 0
import { add, divide, multiply, ONE, subtract, total } from "../../../formula/algebra/algebra.ts";
import { differentiate } from "../../../formula/algebra/differentiate.ts";
import { field, fields, withGradient } from "../../../formula/emit/field.ts";
import { call, coordinate, isName, name, number, slope, type Formula } from "../../../formula/syntax.ts";
import { substitute } from "../../../formula/tree.ts";
import { pointsFrom, type Points, type Wave } from "../../../formula/wave.ts";
import { isOpen } from "../../../problem/domain.ts";
import { halfWidths, type Equation } from "../../../problem/equation.ts";

/** k √(νT), which is how many standard deviations the growth shifts the paths that matter. Less needs no help. */
const STEEP = 0.8;
/** In standard deviations beyond the window: G must grow steeply between each of these and the next. */
const PROBES = [2, 3, 4, 5];

/** w = 1 + e^{k(|x| − edge)} on each side where G grows steeply. Only for a real problem on the whole line. */
export function growthOf(equation: Equation): Formula | undefined {
  const { real, dimension, domain, terminal, nu, T } = equation;
  if (!real || dimension > 1 || !isOpen(domain)) return undefined;
  const [edge] = halfWidths(equation);
  const wander = Math.sqrt(nu * T);
  const terms = [-1, 1].flatMap((side) => {
    const G = field(terminal)(pointsFrom(PROBES.map((far) => [side * (edge + far * wander)])), T).re;
    const rises = G.slice(1).map((value, n) => Math.log(value / G[n]));
    if (!rises.every((rise) => rise > STEEP && Number.isFinite(rise))) return [];
    const outside = subtract(multiply(number(side), coordinate(0)), number(edge));
    return [call("exp", multiply(number(Math.min(...rises) / wander), outside))];
  });
  return terms.length > 0 ? total([ONE, ...terms]) : undefined;
}

/** The equation for v. */
export function withoutGrowth(equation: Equation, w: Formula): Equation {
  const v = name("u");
  const Z = slope(0);
  const wSlope = differentiate(w, 0);
  const f = substitute(equation.driver, (node) => {
    if (node.kind === "slope") return add(multiply(w, Z), multiply(wSlope, v));
    return isName(node, "u") ? multiply(w, v) : undefined;
  });
  const drift = multiply(number(equation.nu), divide(wSlope, w));
  const rate = multiply(number(equation.nu / 2), divide(differentiate(wSlope, 0), w));
  return {
    ...equation,
    terminal: divide(equation.terminal, w),
    driver: total([multiply(drift, Z), multiply(rate, v), divide(f, w)]),
  };
}

/** u = wv */
export function withGrowth(w: Formula | undefined, points: Points, v: Wave): Wave {
  return w ? { re: field(w)(points, 0).re.map((value, p) => value * v.re[p]), im: v.im } : v;
}

/** u' = wv' + w'v */
export function slopeWithGrowth(w: Formula, points: Points, v: Float64Array, Z: Float64Array): Float64Array {
  const [size, rise] = fields(withGradient(w, 1))(points, 0);
  return Z.map((value, p) => size.re[p] * value + rise.re[p] * v[p]);
}
