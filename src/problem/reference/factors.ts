// Is a problem a product of 1-D problems? It is if G = Π g_k(x_k) and f = −u Σ V_k(t, x_k).
import { divide, multiply, subtract, ZERO } from "../../formula/algebra/algebra.ts";
import { field } from "../../formula/emit/field.ts";
import { simplify } from "../../formula/algebra/simplify.ts";
import { coordinate, number, type Formula } from "../../formula/syntax.ts";
import { mentions, substitute } from "../../formula/tree.ts";
import {
  constantWave,
  distance,
  pointsFrom,
  valueAt,
  type Complex,
  type Points,
  type Wave,
} from "../../formula/wave.ts";
import { plus, times } from "../../numerics/complex.ts";
import { seedKey, uniform } from "../../numerics/random.ts";
import { range } from "../../numerics/vectors.ts";
import { logOf } from "../analysis/logarithm.ts";
import { coupledCoordinates, isMultipleOfU, provenAlike } from "../analysis/structure/structure.ts";
import { halfWidthOf, isOpen } from "../domain.ts";
import type { Equation } from "../equation.ts";

/** A 1-D problem whose G is 1 in the middle, and the coordinates that follow it. */
interface Factor {
  equation: Equation;
  coordinates: number[];
}

/** u = middle · Π u_k(x_k) */
export interface Product {
  middle: Complex;
  factors: Factor[];
}

/** As shares of the reach. G underflows far out in many dimensions, so some points stay close to the middle. */
const SCALES = [1, 0.3, 0.1, 0.02];
const POINTS_AT_A_SCALE = 48;
/** An open problem is also looked at beyond its window, where the wave can go. */
const OPEN_REACH = 2;
/** As shares of T, for a driver that depends on time. */
const TIMES = [0, 0.13, 0.29, 0.41, 0.53, 0.67, 0.83, 1];
const ROUNDING = 1e-9;
const UNDERFLOW = 1e-280;

const size = (z: Complex): number => Math.hypot(...z);
const over = (z: Complex, w: Complex): Complex =>
  times(z, [w[0] / size(w) / size(w), -w[1] / size(w) / size(w)]);
const agree = (z: Complex, w: Complex, scale = size(z)): boolean =>
  distance(z, w) <= ROUNDING * scale + UNDERFLOW;
const valuesOf = (wave: Wave): Complex[] => range(wave.re.length).map((p) => valueAt(wave, p));

/** G / G(0) at each point, and f / u − (f / u)(0) at each time and point. */
interface Reading {
  G: Complex[];
  rates: Complex[][];
}

/** Every coordinate takes the same values, each in an order of its own. */
function scatter({ dimension, domain }: Equation): { probes: number[]; orders: number[][]; points: Points } {
  const reach = halfWidthOf(domain) * (isOpen(domain) ? OPEN_REACH : 1);
  const band = range(POINTS_AT_A_SCALE);
  const probes = SCALES.flatMap((scale, s) =>
    band.map((n) => scale * reach * ((2 * (n + uniform(seedKey(s), n))) / band.length - 1)),
  );
  const orders = range(dimension).map((k) => {
    const key = seedKey(SCALES.length + k);
    const shuffled = band.toSorted((a, b) => uniform(key, a) - uniform(key, b));
    return SCALES.flatMap((_, s) => shuffled.map((n) => s * band.length + n));
  });
  return {
    probes,
    orders,
    points: pointsFrom(probes.map((_, p) => orders.map((order) => probes[order[p]]))),
  };
}

/**
 * The factors, if the form of G and f proves that there are any. Values at scattered points must agree, since
 * the form of log G ignores the cut of a root. It yields so that it can be cancelled.
 */
export function* findProduct(equation: Equation): Generator<number, Product | undefined> {
  const { dimension, T } = equation;
  const formulas = [logOf(simplify(equation.terminal)), equation.driver];
  if (!isMultipleOfU(equation.driver) || coupledCoordinates(formulas).size > 0) return undefined;
  const terminal = field(equation.terminal);
  const driver = field(equation.driver);
  const moments = (mentions(equation.driver, "t") ? TIMES : [0]).map((share) => share * T);
  const origin = pointsFrom([range(dimension).fill(0)]);
  const middle = valueAt(terminal(origin, T), 0);
  if (!(size(middle) > UNDERFLOW)) return undefined;
  const floors = moments.map((t) => valueAt(driver(origin, t, constantWave(1, 1)), 0));
  const { probes, orders, points } = scatter(equation);

  const read = (at: Points, u = constantWave(1, probes.length)): Reading => ({
    G: valuesOf(terminal(at, T)).map((value) => over(value, middle)),
    rates: moments.map((t, m) =>
      valuesOf(driver(at, t, u))
        .map((f, p) => over(f, valueAt(u, p)))
        .map(([re, im]) => [re - floors[m][0], im - floors[m][1]]),
    ),
  });
  const axes: Reading[] = [];
  for (const k of range(dimension)) {
    const x = new Float64Array(probes.length * dimension);
    for (const [p, probe] of probes.entries()) x[p * dimension + k] = probe;
    axes.push(read({ dimension, x }));
    yield 0;
  }

  // The axes were read at u = 1. Here u has every phase and many sizes, so a driver that is not linear fails too.
  const whole = read(points, {
    re: Float64Array.from(probes, (_, p) => 10 ** ((p % 5) - 2) * Math.cos(p)),
    im: Float64Array.from(probes, (_, p) => 10 ** ((p % 5) - 2) * Math.sin(p)),
  });
  const multiplies = whole.G.every((value, p) =>
    agree(value, axes.map(({ G }, k) => G[orders[k][p]]).reduce(times)),
  );
  const adds = whole.rates.every((rates, m) =>
    rates.every((rate, p) => {
      const terms = axes.map((axis, k) => axis.rates[m][orders[k][p]]);
      const scale = terms.reduce((sum, term) => sum + size(term), size(floors[m]) + 1 / T);
      return agree(rate, terms.reduce(plus), scale);
    }),
  );
  if (!multiplies || !adds) return undefined;

  const alike = (a: Reading, b: Reading): boolean =>
    a.G.every((value, p) => agree(value, b.G[p])) &&
    a.rates.every((rates, m) =>
      rates.every((rate, p) => agree(rate, b.rates[m][p], size(rate) + size(floors[m]) + 1 / T)),
    );
  const classes: number[][] = [];
  axes.forEach((axis, k) => {
    const known = classes.find(([first]) => alike(axes[first], axis));
    if (known) known.push(k);
    else classes.push([k]);
  });
  const factors = provenAlike(formulas, classes).map((coordinates) => ({
    equation: alongAxis(equation, coordinates[0]),
    coordinates,
  }));
  return { middle, factors };
}

function alongAxis(equation: Equation, k: number): Equation {
  const { dimension, terminal, driver, domain } = equation;
  const keeping = (formula: Formula, kept?: number): Formula =>
    substitute(formula, (node) => {
      if (node.kind !== "coordinate") return undefined;
      return node.index === kept ? coordinate(0) : ZERO;
    });
  return {
    ...equation,
    dimension: 1,
    terminal: divide(keeping(terminal, k), keeping(terminal)),
    // Every axis holds the whole of V(t, 0), of which each factor may keep only its share.
    driver: subtract(keeping(driver, k), multiply(number(1 - 1 / dimension), keeping(driver))),
    ends: [[halfWidthOf(domain)]],
  };
}
