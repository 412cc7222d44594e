// The pooled network:  S(x) = c + Σₖ φ(xₖ) + Σᵣ ρᵣ(uᵣ·y).  Coordinates that are alike share one φ.
// Each pool in y sums one thing over the coordinates: a linear form, or the squares of a group.
import { axisVector, clamp, dot, range } from "../../numerics/vectors.ts";
import { weightCount, type Curve } from "./curve.ts";
import type { Group } from "./groups.ts";
import type { LogEquation } from "./log-equation.ts";
import { SIZE, UNITS } from "./tuning.ts";

export interface Ridge {
  name: string;
  /** u, as the pools that it adds up and the factor of each. */
  pools: number[];
  factors: number[];
  /** Is ρ read at √(1 + u·y)? A sum of squares then has units evenly spaced in the radius. */
  radial?: boolean;
  curve: Curve;
}

/** The direction in x along which a ridge varies. A radial ridge has none. */
export function directionOf(
  { pools, factors }: Pick<Ridge, "pools" | "factors">,
  forms: number[][],
): number[] {
  return forms[0].map((_, k) => pools.reduce((sum, pool, n) => sum + factors[n] * forms[pool][k], 0));
}

export interface Architecture {
  dimension: number;
  groups: (Group & { curve: Curve })[];
  /** For each coordinate. */
  groupOf: Int32Array;
  /** The first pools. */
  forms: number[][];
  /** The group whose squares, in its own widths, make one more pool, or −1. */
  pooled: number;
  poolCount: number;
  ridges: Ridge[];
  /** Complex weights. The first is c. */
  size: number;
  /** What a limit on its size has left out, in words for a warning. */
  omissions: string[];
}

/** The average is exact for a coordinate that acts on no other. Otherwise it has a little noise, which fine units in a shared φ amplify. */
function spacingFor({ members, coupled }: Group): number {
  if (members.length === 1) return UNITS.spacing.main;
  return coupled ? UNITS.spacing.coupled : UNITS.spacing.alone;
}

/** If there are many curves, all but the φ of large groups get fewer units. */
export function planNetwork(
  equation: LogEquation,
  found: Group[],
  mostUnits: number,
  steps: number,
): Architecture {
  for (let lesser = mostUnits; ; lesser = Math.floor(SIZE.shrink * lesser)) {
    const architecture = planWith(equation, found, mostUnits, lesser, steps);
    if (architecture.size > SIZE.mostWeights && lesser > 0) continue;
    if (lesser < mostUnits) {
      const left = lesser === 0 ? "only a parabola" : `at most ${lesser} units`;
      architecture.omissions.push(
        `The pooled network aims at no more than ${SIZE.mostWeights} weights, so each curve for a single coordinate or a combination has ${left}. It may miss fine detail. Coordinates that are alike share a curve, and need fewer weights.`,
      );
    }
    return architecture;
  }
}

function planWith(
  equation: LogEquation,
  found: Group[],
  mostUnits: number,
  mostOnLesser: number,
  steps: number,
): Architecture {
  const { dimension, nu, T, domain, ends } = equation;
  const groupOf = new Int32Array(dimension);
  found.forEach(({ members }, g) => members.forEach((k) => groupOf.fill(g, k, k + 1)));
  const centres = range(dimension).map((k) => found[groupOf[k]].centre);
  let size = 1;
  let mostWanted = 0;

  function curveOver(
    centre: number,
    scale: number,
    low: number,
    high: number,
    gap: number,
    most: number,
  ): Curve {
    const wanted = Math.ceil((high - low) / (gap * scale)) + 1;
    const units = Math.min(wanted, most, mostUnits);
    if (units === mostUnits) mostWanted = Math.max(mostWanted, wanted);
    const spacing = units > 1 ? (high - low) / (units - 1) : scale;
    const curve = { centre, scale, low: units > 1 ? low : centre, spacing, units, first: size };
    size += weightCount(curve);
    return curve;
  }
  /** Over where the wave starts, where a trap could swing it to, and what is shown. */
  function curveAlong(direction: number[], gap: number, most: number): Curve {
    const centre = dot(direction, centres);
    const width = Math.hypot(...direction.map((part, k) => part * found[groupOf[k]].width));
    const spread = width * clamp(Math.hypot(1, (nu * T) / (2 * width ** 2)), 1, UNITS.spreading);
    const shown = Math.min(domain.high, Math.max(...ends.map((end) => Math.abs(dot(end, direction)))));
    const half = Math.max(Math.abs(centre) + UNITS.reach * spread, shown + UNITS.pastShown * width);
    const closest = (UNITS.closest * Math.sqrt((nu * T) / steps)) / width;
    return curveOver(centre, width, -half, half, Math.max(gap, closest), most);
  }
  const groups = found.map((group) => ({
    ...group,
    curve: curveAlong(
      axisVector(dimension, group.members[0]),
      spacingFor(group),
      group.members.length > 1 ? Infinity : mostOnLesser,
    ),
  }));

  const coupled = groups.filter((group) => group.coupled);
  const sums = coupled.map(({ members }) =>
    range(dimension).map((k) => (members.includes(k) ? members.length ** -0.5 : 0)),
  );
  const named = coupled.length > 0 ? equation.forms : [];
  const forms = [...sums];
  const ridges: Ridge[] = [];
  const taken = range(dimension).map((k) => axisVector(dimension, k));

  function addRidge(name: string, pools: number[], factors: number[], gap: number, most: number): boolean {
    const direction = directionOf({ pools, factors }, forms);
    if (taken.some((other) => Math.abs(dot(other, direction)) > 1 - SIZE.rounding)) return false;
    taken.push(direction);
    ridges.push({ name, pools, factors, curve: curveAlong(direction, gap, most) });
    return true;
  }
  sums.forEach((sum, n) => addRidge(describeForm(sum), [n], [1], UNITS.spacing.main, Infinity));
  for (const form of named.length <= SIZE.mostForms ? named : []) {
    forms.push(form);
    if (!addRidge(describeForm(form), [forms.length - 1], [1], UNITS.spacing.main, mostOnLesser)) forms.pop();
  }
  const angles = sums.length === 2 ? SIZE.angles.twoSums : SIZE.angles.more;
  for (const b of range(sums.length <= SIZE.mostSums.crossed ? sums.length : 0)) {
    for (const a of range(b)) {
      const curved = sums.length <= SIZE.mostSums.curved;
      for (const angle of range(curved ? angles : 2).map((n) => (n * Math.PI) / angles))
        addRidge(
          "",
          [a, b],
          [Math.cos(angle), Math.sin(angle)],
          UNITS.spacing.cross,
          curved ? mostOnLesser : 0,
        );
    }
  }

  // A nonlinearity, or a function of sum(x^2), couples coordinates through the radius.
  const largest = coupled.toSorted((a, b) => b.members.length - a.members.length)[0];
  const isRadial = largest?.members.length > 1 && (named.length === 0 || !equation.linear);
  if (isRadial) {
    const radius = Math.sqrt(1 + largest.members.length);
    const curve = curveOver(
      radius,
      1,
      0,
      UNITS.spreading * radius + UNITS.reach,
      UNITS.radialSpacing,
      Infinity,
    );
    ridges.push({ name: "the radius", pools: [forms.length], factors: [1], radial: true, curve });
  }
  return {
    dimension,
    groups,
    groupOf,
    forms,
    pooled: isRadial ? groups.indexOf(largest) : -1,
    poolCount: forms.length + Number(isRadial),
    ridges,
    size,
    omissions: describeOmissions(named.length, sums.length, mostWanted, mostUnits),
  };
}

function describeOmissions(forms: number, sums: number, wanted: number, mostUnits: number): string[] {
  const omissions: string[] = [];
  if (forms > SIZE.mostForms) {
    omissions.push(
      `The formulas name ${forms} combinations of coordinates, and the pooled network takes at most ${SIZE.mostForms}, so none of them has a curve of its own. It may miss how they act. Where you can, write them with sum(x) and sum(x^2).`,
    );
  }
  if (sums > SIZE.mostSums.curved) {
    const limit =
      sums > SIZE.mostSums.crossed
        ? `With more than ${SIZE.mostSums.crossed}, the pooled network has no term for a pair of them`
        : `With more than ${SIZE.mostSums.curved}, the pooled network gives a pair of them only a parabola`;
    omissions.push(
      `${sums} different coordinates or groups act on others. ${limit}, unless the formulas name it. It may miss how they act, so watch the estimated error.`,
    );
  }
  if (wanted > mostUnits) {
    omissions.push(
      `A curve of the pooled network needs ${wanted} units, and has only the most that are allowed, ${mostUnits}. It may miss fine detail. Allow more units.`,
    );
  }
  return omissions;
}

/** As it would be typed, up to a factor. */
function describeForm(form: number[]): string {
  const used = range(form.length).filter((k) => form[k] !== 0);
  if (used.length <= 3)
    return used.map((k, n) => `${form[k] < 0 ? "− " : n > 0 ? "+ " : ""}x${k + 1}`).join(" ");
  if (used.some((k) => Math.abs(form[k] - form[used[0]]) > SIZE.rounding))
    return `a mix of ${used.length} coordinates`;
  return used.length === form.length ? "sum(x)" : `the sum of ${used.length} coordinates`;
}
