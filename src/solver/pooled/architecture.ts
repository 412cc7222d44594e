// The pooled network:  S(x) = c + Σₖ φ(xₖ) + Σᵣ ρᵣ(uᵣ·y).  Coordinates that are alike share one φ.
// Each pool in y sums one thing over the coordinates: a linear form, or a feature of each member of a group.
import { clamp, dot, range } from "../../numerics/vectors.ts";
import { isZero } from "../../formula/algebra.ts";
import { logOf } from "../../problem/analysis/logarithm.ts";
import { weightCount, type Curve } from "./curve.ts";
import { namedForms } from "./forms.ts";
import { findGroups, type Group } from "./groups.ts";
import type { LogEquation } from "./log-equation.ts";

const E = (globalThis.process?.env ?? {}) as Record<string, string>;
export const tune = (name: string, usual: number): number => Number(E[name] ?? usual);

export interface Ridge {
  name: string;
  /** u, as the pools that it adds up and the factor of each. */
  pools: number[];
  factors: number[];
  /** Is ρ read at √(1 + u·y)? A sum of squares then has units evenly spaced in the radius. */
  radial?: boolean;
  curve: Curve;
}

export interface Architecture {
  dimension: number;
  groups: (Group & { curve: Curve })[];
  /** For each coordinate. */
  groupOf: Int32Array;
  /** The first pools. */
  forms: number[][];
  /** The group whose features make the remaining pools, or −1. */
  pooled: number;
  poolCount: number;
  ridges: Ridge[];
  /** Complex weights. The first is c. */
  size: number;
}

/** For s = (x − centre) / width, the features are s², and sⁿ e^{−s²/8} for n from 0 up to one less than this. */
export const BUMPS = tune("BU", 4);

/** Each feature at s, and then each one's slope in s. */
export function poolFeatures(s: number, into: Float64Array, at: number): void {
  into[at] = s * s;
  into[at + 1 + BUMPS] = 2 * s;
  let value = Math.exp(-(s * s) / 8);
  let before = 0;
  for (let n = 0; n < BUMPS; n++) {
    into[at + 1 + n] = value;
    into[at + 2 + BUMPS + n] = n * before - (s * value) / 4;
    before = value;
    value *= s;
  }
}

/** In widths of the wave: how far units reach either side, and how far apart they are. */
const REACH = tune("R", 7);
const SPACING = { main: tune("H", 0.5), cross: tune("HC", 0.9) };
/** A wave is allowed to spread to this many times its width. */
const MOST_SPREADING = 2;
/** More named forms than this are a family, such as x − mean(x) for each x, which the sums over groups cover. */
const MOST_FORMS = 12;
/** With two sums, ridges at this many angles hold any polynomial in them of a degree less. */
const ANGLES = tune("AN", 8);
/** With more sums than the first, a pair of them gets only a parabola, and with more than the second nothing. */
const MOST_SUMS = { curved: 4, crossed: 24 };
/** Over all the curves φ, and over all the named ρ. */
const MOST_UNITS_IN_ALL = 240;

export function planNetwork(equation: LogEquation, mostUnits: number): Architecture {
  const { dimension, nu, T, domain, ends } = equation;
  const found = findGroups(equation);
  const groupOf = new Int32Array(dimension);
  found.forEach(({ members }, g) => members.forEach((k) => groupOf.fill(g, k, k + 1)));
  let size = 1;

  function curveOver(
    centre: number,
    scale: number,
    low: number,
    high: number,
    gap: number,
    most: number,
  ): Curve {
    const units = Math.min(Math.ceil((high - low) / (gap * scale)) + 1, most, mostUnits);
    const spacing = units > 1 ? (high - low) / (units - 1) : scale;
    const curve = { centre, scale, low: units > 1 ? low : centre, spacing, units, first: size };
    size += weightCount(curve);
    return curve;
  }
  /** Over where the wave starts, where a trap could swing it to, and what is shown. */
  function curveAlong(direction: number[], gap: number, most: number): Curve {
    const centre = dot(
      direction,
      range(dimension).map((k) => found[groupOf[k]].centre),
    );
    const width = Math.hypot(...direction.map((part, k) => part * found[groupOf[k]].width));
    const spread = width * clamp(Math.hypot(1, (nu * T) / (2 * width ** 2)), 1, MOST_SPREADING);
    const shown = Math.min(domain.high, Math.max(...ends.map((end) => Math.abs(dot(end, direction)))));
    const half = Math.max(Math.abs(centre) + REACH * spread, shown + 2 * width);
    return curveOver(centre, width, -half, half, gap, most);
  }
  const axisOf = (k: number): number[] => range(dimension).map((n) => Number(n === k));
  const share = (count: number): number => Math.floor(MOST_UNITS_IN_ALL / count);
  const groups = found.map((group) => ({
    ...group,
    curve: curveAlong(
      axisOf(group.members[0]),
      SPACING.main,
      group.members.length > 1 ? Infinity : share(found.length),
    ),
  }));

  const coupled = groups.filter((group) => group.coupled);
  const sums = coupled.map(({ members }) =>
    range(dimension).map((k) => (members.includes(k) ? members.length ** -0.5 : 0)),
  );
  const driver = isZero(equation.driver) ? [] : [equation.driver];
  const named = coupled.length > 0 ? namedForms([logOf(equation.terminal), ...driver], dimension) : [];
  const forms = [...sums];
  const ridges: Ridge[] = [];
  const taken = range(dimension).map(axisOf);

  function addRidge(name: string, pools: number[], factors: number[], gap: number, most: number): boolean {
    const direction = range(dimension).map((k) =>
      dot(
        factors,
        pools.map((pool) => forms[pool][k]),
      ),
    );
    if (taken.some((other) => Math.abs(dot(other, direction)) > 1 - 1e-9)) return false;
    taken.push(direction);
    ridges.push({ name, pools, factors, curve: curveAlong(direction, gap, most) });
    return true;
  }
  sums.forEach((sum, n) => addRidge(describeForm(sum), [n], [1], SPACING.main, Infinity));
  for (const form of named.length <= MOST_FORMS ? named : []) {
    forms.push(form);
    if (!addRidge(describeForm(form), [forms.length - 1], [1], SPACING.main, share(named.length)))
      forms.pop();
  }
  const angles = sums.length === 2 ? ANGLES : 4;
  for (const b of range(sums.length <= MOST_SUMS.crossed ? sums.length : 0)) {
    for (const a of range(b)) {
      const curved = sums.length <= MOST_SUMS.curved;
      for (const angle of range(curved ? angles : 2).map((n) => (n * Math.PI) / angles))
        addRidge(
          "",
          [a, b],
          [Math.cos(angle), Math.sin(angle)],
          SPACING.cross,
          curved ? share(sums.length ** 2 * 2) : 0,
        );
    }
  }

  // Members of a large group act on each other in pairs, which products of two pools can hold.
  const largest = coupled.toSorted((a, b) => b.members.length - a.members.length)[0];
  const pooled = largest && largest.members.length > 1 && tune("PAIR", 1) ? groups.indexOf(largest) : -1;
  if (pooled >= 0) {
    const count = largest.members.length;
    const own = [coupled.indexOf(largest), ...range(1 + BUMPS).map((n) => forms.length + n)];
    const radius = Math.sqrt(1 + count);
    ridges.push({
      name: "the radius",
      pools: [own[1]],
      factors: [1],
      radial: true,
      curve: curveOver(radius, 1, 0, MOST_SPREADING * radius + REACH, tune("HR", 0.6), Infinity),
    });
    const factorOf = (pool: number): number => (pool === own[0] ? 1 / largest.width : count ** -0.5);
    for (const [n, b] of own.entries()) {
      for (const a of own.slice(0, n + 1)) {
        if (b !== own[0])
          ridges.push({
            name: "",
            pools: [a, b],
            factors: [a, b].map(factorOf),
            curve: curveOver(0, 4, 0, 0, 1, 0),
          });
      }
    }
  }
  return {
    dimension,
    groups,
    groupOf,
    forms,
    pooled,
    poolCount: forms.length + (pooled < 0 ? 0 : 1 + BUMPS),
    ridges,
    size,
  };
}

/** As it would be typed, up to a factor. */
function describeForm(form: number[]): string {
  const used = range(form.length).filter((k) => form[k] !== 0);
  if (used.length <= 3)
    return used.map((k, n) => `${form[k] < 0 ? "− " : n > 0 ? "+ " : ""}x${k + 1}`).join(" ");
  if (used.some((k) => Math.abs(form[k] - form[used[0]]) > 1e-9))
    return `a mix of ${used.length} coordinates`;
  return used.length === form.length ? "sum(x)" : `the sum of ${used.length} coordinates`;
}
