// What a physicist reads off a wave. Each is an integral over the window, so it needs the whole wave there:
// the slice when d = 1, and the plane when d = 2. From less than that, each gives undefined.
import { difference, peak, scaleWave, type Points, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { centred, domainOf, isOpen, positionsIn } from "../domain.ts";
import { nuOf, type Problem } from "../problem.ts";
import { isClassical } from "./classical.ts";
import { integralFrom, slopes, slopeStencils } from "./grid.ts";
import { hamiltonianOf } from "./potential-profile.ts";

interface Values {
  re: ArrayLike<number>;
  im: ArrayLike<number>;
}

/** A frame's curves, or a run's results. */
export interface Sampled {
  slices: Values[];
  plane?: Values;
}

interface Grid {
  wave: Wave;
  density: Float64Array;
  /** The points along each side. */
  side: number;
  spacing: number;
  /** ∫ over the part of the window where x₁ > from. */
  integrate(values: Float64Array, from?: number): number;
}

function gridOf(problem: Problem, { slices, plane }: Sampled): Grid | undefined {
  const { dimension } = problem;
  const values = dimension === 1 ? slices[0] : plane;
  if (!values) return undefined;
  const wave = { re: Float64Array.from(values.re), im: Float64Array.from(values.im) };
  const { low, high } = domainOf(problem);
  const side = Math.round(wave.re.length ** (1 / dimension));
  const spacing = (high - low) / (side - 1);
  const integrate = (integrand: Float64Array, from = low): number => {
    const rows = range(integrand.length / side).map(
      (row) =>
        spacing * integralFrom(integrand.subarray(row * side, (row + 1) * side), (from - low) / spacing),
    );
    return dimension === 1 ? rows[0] : spacing * integralFrom(rows);
  };
  return { wave, density: wave.re.map((re, p) => re ** 2 + wave.im[p] ** 2), side, spacing, integrate };
}

const ifFinite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined);

/** ∫ |ψ|² */
export function massOf(problem: Problem, wave: Sampled): number | undefined {
  const grid = gridOf(problem, wave);
  return grid && ifFinite(grid.integrate(grid.density));
}

/** The share of the mass that lies at x₁ > position. */
export function sharePast(problem: Problem, wave: Sampled, position: number): number | undefined {
  const grid = gridOf(problem, wave);
  return grid && ifFinite(grid.integrate(grid.density, position) / grid.integrate(grid.density));
}

/** A Gaussian whose density at the edge is this share of its peak has about 0.1% of its mass beyond. */
const FAINT_EDGE = 0.01;

/** Is the window's mass the wave's? It is between walls, and where the wave has died away at the edges. */
export function isContained(problem: Problem, wave: Sampled): boolean {
  const grid = gridOf(problem, wave);
  if (!grid) return false;
  if (!isOpen(domainOf(problem))) return true;
  const { density, side } = grid;
  const isEnd = (index: number): boolean => index === 0 || index === side - 1;
  const isEdge = (p: number): boolean =>
    isEnd(p % side) || (problem.dimension === 2 && isEnd(Math.floor(p / side)));
  const faint = FAINT_EDGE * peak(grid.wave) ** 2;
  return density.every((value, p) => value <= faint || !isEdge(p));
}

const FINE = slopeStencils(8);
const ROUGH = slopeStencils(6);
/** Where the two orders differ by more than this share, the points are too far apart to give a slope. */
const UNRESOLVED = 0.01;

/** ∫ |∇ψ|² */
function squaredGradient({ wave, density, side, spacing, integrate }: Grid): number {
  if (side < FINE.length) return NaN;
  const strides = density.length === side ? [1] : [1, side];
  const [fine, rough] = [FINE, ROUGH].map((stencils) =>
    strides
      .flatMap((stride) => [wave.re, wave.im].map((part) => slopes(part, side, stride, stencils)))
      .reduce((sum, slope) => sum + integrate(slope.map((value) => value ** 2)), 0),
  );
  // A level wave's slopes are rounding errors, on which the orders need not agree.
  const rounding = Number.EPSILON * integrate(density);
  return Math.abs(fine - rough) <= UNRESOLVED * fine + rounding ? fine / spacing ** 2 : NaN;
}

function pointsOf(problem: Problem, side: number): Points {
  const { dimension } = problem;
  const along = positionsIn(centred(domainOf(problem)), side);
  if (dimension === 1) return { dimension, x: Float64Array.from(along) };
  const x = new Float64Array(2 * side ** 2);
  for (let p = 0; p < side ** 2; p++) {
    x[2 * p] = along[p % side];
    x[2 * p + 1] = along[Math.floor(p / side)];
  }
  return { dimension, x };
}

/** Gauss's rule on [0, 1], which is exact up to a quintic nonlinearity. */
const GAUSS = [
  { node: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { node: 0.5, weight: 8 / 18 },
  { node: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];
/** Far above rounding error, as a share of F. */
const SAME_FORCE = 1e-9;
const timesI = ({ re, im }: Wave): Wave => ({ re: im.map((value) => -value), im: re });

/** ∫ 2 Re ψ̄ ∫₀¹ F(sψ) ds, which is ∫ Re V |ψ|² + g |ψ|⁴/2 for F = Vψ + g|ψ|²ψ. */
function potentialEnergy(problem: Problem, { wave, side, integrate }: Grid, t: number): number {
  const points = pointsOf(problem, side);
  const force = (values: Wave): Wave => hamiltonianOf(problem).force(points, t, values);
  const against = ({ re, im }: Wave): number =>
    integrate(re.map((value, p) => value * wave.re[p] + im[p] * wave.im[p]));
  if (hamiltonianOf(problem).linear) return against(force(wave));
  // An equation with a source has no energy of this form. It shows itself by F(iψ) ≠ i F(ψ).
  const turned = timesI(force(wave));
  if (peak(difference(force(timesI(wave)), turned)) > SAME_FORCE * peak(turned)) return NaN;
  return GAUSS.reduce((sum, { node, weight }) => sum + 2 * weight * against(force(scaleWave(wave, node))), 0);
}

/**
 * ∫ (ħ²/2m) |∇ψ|² + Re V |ψ|² + g |ψ|⁴/2, at time t on the problem's own clock.
 * It is undefined for heat, for an equation with a source, and for a wave too fine for its points.
 */
export function energyOf(problem: Problem, wave: Sampled, t: number): number | undefined {
  const grid = gridOf(problem, wave);
  if (!grid || isClassical(problem)) return undefined;
  const kinetic = ((hamiltonianOf(problem).hbar * nuOf(problem)) / 2) * squaredGradient(grid);
  return ifFinite(kinetic + potentialEnergy(problem, grid, t));
}

/** Each plot of a frame asks, and a plane has many points. */
const knownEnergies = new WeakMap<Sampled, { problem: Problem; t: number; energy?: number }>();

/** The energy for each unit of mass, which is the level to hold against V. */
export function meanEnergy(problem: Problem, wave: Sampled, t: number): number | undefined {
  const known = knownEnergies.get(wave);
  if (known?.problem === problem && known.t === t) return known.energy;
  const energy = ifFinite((energyOf(problem, wave, t) ?? NaN) / (massOf(problem, wave) ?? NaN));
  knownEnergies.set(wave, { problem, t, energy });
  return energy;
}
