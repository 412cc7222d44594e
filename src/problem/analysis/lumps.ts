// Into how many lumps a wave is likely to break. A network that gives each lump a unit is quick only while they are few.
import { field } from "../../formula/emit/field.ts";
import type { Formula } from "../../formula/syntax.ts";
import { contains, mentions, variesWithX } from "../../formula/tree.ts";
import { modulus, type Wave } from "../../formula/wave.ts";
import { norm, range } from "../../numerics/vectors.ts";
import { isOpen } from "../domain.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { boundaryGap } from "./boundary-gap.ts";
import { isLinear, linearPart } from "./linear-part.ts";
import type { Scales } from "./scales.ts";

const POINTS = 1024;
/** Shares of the amplitude: a lump this faint does not count, and a mismatch at a wall this small sends out no ripples. */
const FAINT = 0.005;
/** A force that is not linear sheds a lump each time the wave turns by this many radians. Tuned. */
const RADIANS_A_LUMP = 2;
/** The rest of a nonlinear term turns the whole wave alike. Tuned. */
const NONLINEAR_SHARE = 0.25;
/** Of the largest value. A quadratic's third differences are no more than rounding. */
const ROUNDING = 1e-12;

const CORNERS = ["<", "<=", ">", ">=", "min", "max", "abs", "sign", "floor"];

const isCorner = (node: Formula): boolean =>
  (node.kind === "binary" && CORNERS.includes(node.operator)) ||
  (node.kind === "call" && CORNERS.includes(node.name));

const hasCorner = (formula: Formula): boolean =>
  contains(formula, (node) => isCorner(node) && variesWithX(node) && !mentions(node, "u"));

const differences = (values: Float64Array): Float64Array => values.slice(1).map((v, p) => v - values[p]);
const largest = (values: Float64Array): number => Math.max(...values.map(Math.abs));

/** It is rough, and errs towards more. A corner, a jump or a kick has ripples without end. */
export function likelyLumps(equation: Equation, scales: Scales, highestWavenumber: number): number {
  const { dimension, terminal, driver, domain, nu, T } = equation;
  const { amplitude, wavenumber, driverRate } = scales;
  if (dimension > 2 || hasCorner(terminal) || hasCorner(driver)) return Infinity;
  if (boundaryGap(equation, terminal, T, wavenumber) > FAINT * amplitude) return Infinity;

  // A slanted line across the window, so that it meets features of either coordinate.
  const halves = halfWidths(equation);
  const x = new Float64Array(POINTS * dimension).map(
    (_, n) =>
      halves[n % dimension] * ((2 * Math.floor(n / dimension) + 1) / POINTS - 1) * 0.6 ** (n % dimension),
  );
  const along = (formula: Formula, t: number): Wave => field(formula)({ dimension, x }, t);
  const G = modulus(along(terminal, T));
  const peaks = range(POINTS).filter(
    (p) => G[p] > FAINT * amplitude && G[p] > 1.000001 * G[p - 1] && G[p] >= G[p + 1],
  );
  const atStart = Math.max(1, peaks.length);

  const potential = linearPart(driver);
  const V = along(potential, T / Math.PI).re;
  const slopes = differences(V);
  const isQuadratic = largest(differences(differences(slopes))) <= ROUNDING * largest(V);
  if (mentions(potential, "t") && (!isQuadratic || !isOpen(domain) || contains(potential, isCorner)))
    return Infinity;
  // A Gaussian stays one in a quadratic well. Between bare walls it spreads over its own reflections.
  if (isLinear(driver) && isQuadratic && isOpen(domain)) return atStart;
  if (isLinear(driver) && largest(slopes) === 0) return atStart + (nu * T * wavenumber) / (2 * halves[0]);

  const sharpness = (largest(slopes) * POINTS) / (2 * halves[0] * (Math.max(...V) - Math.min(...V))) || 0;
  const ofPotential = Math.min(driverRate, norm(G.map((size, p) => size * V[p] || 0)) / norm(G) || 0);
  const rate = ofPotential + NONLINEAR_SHARE * (driverRate - ofPotential);
  const radians = T * ((nu * Math.max(highestWavenumber, sharpness) ** 2) / 2 + rate);
  return (atStart + radians / RADIANS_A_LUMP) ** dimension;
}
