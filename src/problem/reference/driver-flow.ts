import { divide, isZero, multiply, subtract, ZERO } from "../../formula/algebra.ts";
import { differentiate } from "../../formula/differentiate.ts";
import { field } from "../../formula/field.ts";
import { isComparison, isName, name, number, type Formula } from "../../formula/syntax.ts";
import { contains, mentions, substitute } from "../../formula/tree.ts";
import { copyWave, emptyWave, turn, type Wave } from "../../formula/wave.ts";
import type { FourierGrid } from "../../numerics/fourier-grid.ts";
import { range } from "../../numerics/vectors.ts";
import type { PeriodicBox } from "../periodic-box.ts";

/** Where each stage of Runge and Kutta's classical rule is taken, its weight, and where the next one is. */
const STAGES = [
  [0, 1 / 6, 0.5],
  [0.5, 1 / 3, 0.5],
  [0.5, 1 / 3, 1],
  [1, 1 / 6, 0],
];

const isJump = (node: Formula): boolean =>
  (node.kind === "binary" && isComparison(node.operator)) || (node.kind === "call" && node.name === "sign");

/** Points spread evenly over one cell, relative to its centre. */
function cellOffsets({ halfWidths, sizes }: FourierGrid): number[][] {
  const side = sizes.length === 1 ? 32 : 6;
  return range(side ** sizes.length).map((n) =>
    sizes.map(
      (size, k) => (((Math.floor(n / side ** k) % side) + 0.5) / side - 0.5) * ((2 * halfWidths[k]) / size),
    ),
  );
}

/**
 * Follows du/dτ = i f at every point from t back to t − span, in place. A steep potential would make that
 * stiff, so the linear part L u is taken exactly, half before and half after the rest.
 */
export function driverFlow(
  driver: Formula,
  { grid, points, fade }: PeriodicBox,
): (u: Wave, t: number, span: number) => void {
  if (isZero(driver)) return () => {};
  // L = ∂f/∂u = (∂f/∂Re u − i ∂f/∂Im u)/2 at u = 0
  const slope = divide(
    subtract(differentiate(driver, "re u"), multiply(name("i"), differentiate(driver, "im u"))),
    number(2),
  );
  const linear = substitute(slope, (node) => (isName(node, "u") ? ZERO : undefined));
  const f = field(driver);
  const linearAt = field(linear);
  const steady = !mentions(linear, "t");
  const known = new Map<number, { L: Wave; half: Wave }>();

  // A wall that falls between grid points would be moved to the nearest, so each cell takes its mean of L.
  const offsets = contains(linear, isJump) ? cellOffsets(grid) : [grid.sizes.map(() => 0)];
  const fadedAt = (t: number, shifts: number[][]): Wave => {
    const sum = emptyWave(fade.length);
    for (const shift of shifts) {
      const { re, im } = linearAt({ ...points, x: points.x.map((x, n) => x + shift[n % shift.length]) }, t);
      fade.forEach((weight, p) => {
        sum.re[p] += (weight * re[p]) / shifts.length || 0;
        sum.im[p] += (weight * im[p]) / shifts.length || 0;
      });
    }
    return sum;
  };

  function linearPart(t: number, span: number): { L: Wave; half: Wave } {
    const mean = fadedAt(t, offsets);
    const factor = (of: (angle: number) => number): Float64Array =>
      mean.re.map((value, p) => Math.exp((-span / 2) * mean.im[p]) * of((span / 2) * value));
    const L = offsets.length > 1 ? fadedAt(t, [grid.sizes.map(() => 0)]) : mean;
    const part = { L, half: { re: factor(Math.cos), im: factor(Math.sin) } };
    if (steady) known.set(span, part);
    return part;
  }

  return (u, t, span) => {
    const { L, half } = known.get(span) ?? linearPart(t - span / 2, span);
    turn(u, half.re, half.im);
    const start = copyWave(u);
    const stage = copyWave(u);
    for (const [at, weight, ahead] of STAGES) {
      const { re, im } = f(points, t - at * span, stage);
      for (let p = 0; p < fade.length; p++) {
        const dRe = -span * (fade[p] * im[p] - L.re[p] * stage.im[p] - L.im[p] * stage.re[p]);
        const dIm = span * (fade[p] * re[p] - L.re[p] * stage.re[p] + L.im[p] * stage.im[p]);
        u.re[p] += weight * dRe;
        u.im[p] += weight * dIm;
        stage.re[p] = start.re[p] + ahead * dRe;
        stage.im[p] = start.im[p] + ahead * dIm;
      }
    }
    turn(u, half.re, half.im);
  };
}
