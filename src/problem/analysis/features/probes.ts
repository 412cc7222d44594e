// Scattered points miss a small obstacle, a narrow bump or a short kick. But a formula says where it has one:
// where a comparison turns, or the argument of a function such as exp or sech passes zero. Newton's method goes there.
import { multiply, ONE, power, subtract } from "../../../formula/algebra/algebra.ts";
import { field, type Field } from "../../../formula/emit/field.ts";
import { call, isComparison, isName, literal, name, number, type Formula } from "../../../formula/syntax.ts";
import { children, mentions, nodesOf, substitute, variesWithX } from "../../../formula/tree.ts";
import { pointAt, pointsFrom } from "../../../formula/wave.ts";
import { clamp, norm } from "../../../numerics/vectors.ts";
import { halfWidthOf, isOpen } from "../../domain.ts";
import type { Equation } from "../../equation.ts";
import { surveyPoints } from "../survey.ts";

/** Where each search starts, as a share of T. */
const STARTS = [0.21, 0.52, 0.87];
const ROUNDS = 40;
/** As shares of the window and of T: the step of a difference, and how far past an edge a search stops. */
const NUDGE = 1e-8;
const PAST_EDGE = 1e-7;
/** A thin slab shows only just past its edge, and max(0, …) only farther in. */
const DEPTHS = [PAST_EDGE, 1e-3, 2e-2];
/** Along one of the axes, a move of this share of the window crosses the edge that a probe lies at. */
export const STRADDLE = 20 * PAST_EDGE;
/** In half-widths of the window: how far a search may go if there are no walls. */
const OPEN_REACH = 10;
/** A power above this makes a narrow peak of a wide one. */
const STEEP_POWER = 8;
/** A smooth function of an argument this small is as good as at its middle. */
const NEAR_ZERO = 1e-3;
const WITHOUT_FEATURES = ["sin", "cos", "conj", "re", "im"];

export interface Probe {
  x: number[];
  /** If the feature depends on time. */
  t?: number;
}

/** A feature lies where Re(argument) is 0 or, if `side` is ±1, where it has that sign. */
interface Feature {
  argument: Formula;
  side: number;
}

function featuresAt(node: Formula): Feature[] {
  if (node.kind === "call") {
    // sin πz changes its sign wherever floor z steps.
    if (node.name === "floor")
      return [{ argument: call("sin", multiply(name("pi"), node.argument)), side: 1 }];
    const side = Number(node.name === "sign" || node.name === "abs");
    return WITHOUT_FEATURES.includes(node.name) ? [] : [{ argument: node.argument, side }];
  }
  if (node.kind !== "binary") return [];
  const { operator, left, right } = node;
  if (isComparison(operator))
    return [{ argument: subtract(left, right), side: operator[0] === "<" ? -1 : 1 }];
  if (operator === "/") return [{ argument: right, side: 0 }];
  if (operator !== "^") return [];
  const exponent = literal(right) ?? NaN;
  if (exponent >= 1 && exponent <= STEEP_POWER) return [];
  const top = subtract(power(left, number(2)), ONE);
  return (exponent > STEEP_POWER ? [top] : [top, left, right]).map((argument) => ({ argument, side: 0 }));
}

/** The features of all the factors of a product, which shows only where they meet. */
function featuresOfFactors(node: Formula): Feature[] {
  if (node.kind === "negate") return featuresOfFactors(node.operand);
  if (node.kind !== "binary" || isComparison(node.operator)) return featuresAt(node);
  const { operator, left, right } = node;
  if (operator === "*") return [left, right].flatMap(featuresOfFactors);
  if (operator === "/" || operator === "^") return [...featuresOfFactors(left), ...featuresAt(node)];
  // 1 − condition is its opposite. Any other sum, such as the difference of two steps, shows where its first term does.
  if (literal(left) === undefined) return featuresOfFactors(left);
  return featuresOfFactors(right).map(({ argument, side }) => ({
    argument,
    side: operator === "-" ? -side : side,
  }));
}

/** Each feature alone, and those of each whole product together. */
function sitesIn(formula: Formula): Feature[][] {
  const isProduct = (node: Formula): boolean => node.kind === "binary" && "*/".includes(node.operator);
  const nodes = nodesOf(formula);
  const factors = new Set(nodes.filter(isProduct).flatMap(children));
  const products = nodes.filter((node) => isProduct(node) && !factors.has(node));
  const moves = ({ argument, side }: Feature): boolean =>
    mentions(argument, "u") ? side !== 0 : variesWithX(argument) || mentions(argument, "t");
  return [
    ...nodes
      .flatMap(featuresAt)
      .filter(moves)
      .map((feature) => [feature]),
    ...products.map((node) => featuresOfFactors(node).filter(moves)).filter((site) => site.length > 1),
  ];
}

/** A feature that is ready to be searched for. Its variables are coordinates, and d for time. */
interface Target {
  read: Field;
  side: number;
  variables: number[];
}

/** Points on and in the features of G and f, where u is the given formula. */
export function probeFeatures(equation: Equation, u: Formula): Probe[] {
  const { dimension, terminal, driver, T } = equation;
  const starts = surveyPoints(equation, STARTS.length);
  function toTarget({ argument, side }: Feature): Target {
    const formula = substitute(argument, (node) => (isName(node, "u") ? u : undefined));
    const variables = new Set(mentions(formula, "t") ? [dimension] : []);
    for (const node of nodesOf(formula)) if (node.kind === "coordinate") variables.add(node.index);
    return { read: field(formula), side, variables: [...variables] };
  }
  const probes = [terminal, driver].flatMap(sitesIn).flatMap((site) => {
    const targets = site.map(toTarget);
    const timed = targets.some(({ variables }) => variables.includes(dimension));
    const sided = site.some(({ side }) => side !== 0);
    const depths = sided ? DEPTHS.flatMap((depth) => [depth, -depth]) : [0];
    return depths.flatMap((depth) => {
      const wanted = targets.map((target) => ({ ...target, side: target.side * Math.sign(depth) }));
      return STARTS.map((share, n): Probe => {
        const place = search(equation, wanted, [...pointAt(starts, n), share * T], Math.abs(depth));
        return { x: place.slice(0, dimension), t: timed ? place[dimension] : undefined };
      });
    });
  });
  return [...new Map(probes.map((probe) => [JSON.stringify(probe), probe])).values()];
}

/** Newton's steps towards each target in turn. A place is x and then t. Gives the one that came nearest. */
function search(
  { dimension, domain, T }: Equation,
  targets: Target[],
  start: number[],
  depth: number,
): number[] {
  const half = halfWidthOf(domain);
  const reach = isOpen(domain) ? OPEN_REACH * half : half;
  const unitOf = (k: number): number => (k === dimension ? T : half);
  const place = [...start];
  const valueOf = ({ read }: Target, at: number[]): number =>
    read({ dimension, x: Float64Array.from(at.slice(0, dimension)) }, at[dimension]).re[0];
  const missOf = (target: Target): number => {
    const value = valueOf(target, place);
    return target.side * value > 0 ? 0 : Math.abs(value) + Number.MIN_VALUE;
  };

  function approach(target: Target): void {
    const { read, side, variables } = target;
    const value = valueOf(target, place);
    if (side * value > 0) return;
    const nudged = (k: number): number[] => place.with(k, place[k] + NUDGE * unitOf(k));
    const inSpace = variables.filter((k) => k < dimension);
    const points = pointsFrom([place, ...inSpace.map(nudged)].map((at) => at.slice(0, dimension)));
    const moved = [...read(points, place[dimension]).re.subarray(1)];
    // Time is the first variable, if it is one.
    if (inSpace.length < variables.length) moved.unshift(valueOf(target, nudged(dimension)));
    const slopes = moved.map((other) => (other - value) / NUDGE);
    const steepness = norm(slopes);
    const length = side * depth - value / steepness;
    if (!Number.isFinite(length)) return;
    variables.forEach((k, n) => {
      const next = place[k] + (length * unitOf(k) * slopes[n]) / steepness;
      place[k] = k === dimension ? clamp(next, 0, T) : clamp(next, -reach, reach);
    });
  }

  let best = { place: start, miss: Infinity };
  for (let round = 0; round < ROUNDS; round++) {
    targets.forEach(approach);
    const miss = targets.reduce((sum, target) => sum + missOf(target), 0);
    if (miss < best.miss) best = { place: [...place], miss };
    const arrived = targets.every((target) => missOf(target) <= (target.side === 0 ? NEAR_ZERO : 0));
    if (arrived) return place;
  }
  return best.place;
}
