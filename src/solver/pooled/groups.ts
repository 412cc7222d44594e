// Which coordinates the problem treats alike, and which of them act on each other.
// Values of log G and f/u suggest both, and the form of their formulas must prove it.
import { pointsFrom } from "../../formula/wave.ts";
import { normal, seedKey } from "../../numerics/random.ts";
import { mean, range } from "../../numerics/vectors.ts";
import { logOf } from "../../problem/analysis/logarithm.ts";
import { coupledCoordinates, provenAlike } from "../../problem/analysis/structure/structure.ts";
import type { LogEquation } from "./log-equation.ts";
import { GROUPS } from "./tuning.ts";

/** Coordinates that can be swapped without changing the problem. */
export interface Group {
  members: number[];
  /** Where |G|² lies along one of them. */
  centre: number;
  width: number;
  /** Does one of them act on another coordinate? If none does, the wave is a product. */
  coupled: boolean;
}

export function findGroups(equation: LogEquation): Group[] {
  const { dimension, domain } = equation;
  const probes = GROUPS.spreads.map((spread, n) =>
    range(dimension).map((k) => spread * domain.high * normal(seedKey(n), k)),
  );

  /** Is Σ signs · value zero to rounding, over these variants of each probe, for log G and for f/u? */
  function cancels(variants: (x: number[]) => number[][], signs: number[]): boolean {
    const points = pointsFrom(probes.flatMap(variants));
    const S = equation.logG(points);
    return [S, ...GROUPS.times.map((share) => equation.rate(points, share * equation.T, S))].every(
      ({ re, im }) =>
        probes.every((_, n) =>
          [re, im].every((part) => {
            const terms = signs.map((sign, m) => sign * part[n * signs.length + m]);
            const size = Math.max(
              ...signs.map((__, m) => Math.hypot(re[n * signs.length + m], im[n * signs.length + m])),
            );
            return !(Math.abs(terms.reduce((a, b) => a + b)) > GROUPS.rounding * size);
          }),
        ),
    );
  }
  const alike = (a: number, b: number): boolean =>
    cancels((x) => [x, x.with(a, x[b]).with(b, x[a])], [1, -1]);
  /** A mixed second difference, between coordinate a and all of the others. */
  function standsAlone(a: number): boolean {
    const others = (x: number[]): number[] =>
      x.map((value, k) => (k === a ? value : GROUPS.moves.others * domain.high * normal(seedKey(9), k)));
    const moved = (x: number[]): number[] => x.with(a, x[a] + GROUPS.moves.own * domain.high);
    return cancels((x) => [x, moved(x), others(x), moved(others(x))], [1, -1, -1, 1]);
  }

  const classes: number[][] = [];
  for (const k of range(dimension)) {
    const same = classes.toReversed().find(([first]) => alike(first, k));
    if (same) same.push(k);
    else classes.push([k]);
  }
  const formulas = [logOf(equation.terminal), equation.driver];
  const coupled = coupledCoordinates(formulas);
  const groups = provenAlike(formulas, classes)
    .flatMap((members) => (members.length < GROUPS.smallest ? members.map((k) => [k]) : [members]))
    .map((members) => ({
      members,
      centre: 0,
      width: domain.high,
      coupled: coupled.has(members[0]) || !standsAlone(members[0]),
    }));
  for (let sweep = 0; sweep < GROUPS.scan.sweeps; sweep++)
    for (const group of groups) place(group, groups, equation);
  return groups;
}

/** The mean and width of |G|² along one member, with every other coordinate at its own mean. */
function place(group: Group, groups: Group[], equation: LogEquation): void {
  const centres = new Array<number>(equation.dimension);
  for (const { members, centre } of groups) for (const k of members) centres[k] = centre;
  const { points, reach } = GROUPS.scan;
  const positions = range(points).map(
    (n) => group.centre + reach * group.width * ((2 * n) / (points - 1) - 1),
  );
  const { re } = equation.logG(pointsFrom(positions.map((x) => centres.with(group.members[0], x))));
  const highest = Math.max(...re.filter(Number.isFinite));
  const density = [...re].map((value) => Math.exp(2 * (value - highest)) || 0);
  const average = (of: (x: number) => number): number =>
    mean(positions.map((x, n) => of(x) * density[n])) / mean(density);
  const spacing = positions[1] - positions[0];
  const centre = average((x) => x);
  const width = Math.max(spacing / 2, Math.sqrt(average((x) => (x - centre) ** 2)));
  const fills = width > equation.domain.high;
  group.centre = fills ? 0 : centre;
  group.width = Math.min(width, GROUPS.widest * equation.domain.high);
}
