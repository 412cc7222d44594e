import { isZero } from "../../formula/algebra/algebra.ts";
import { fixedFields } from "../../formula/emit/fixed-field.ts";
import { copyWave, emptyWave, type Wave } from "../../formula/wave.ts";
import { isLinear } from "../analysis/linear-part.ts";
import { boxGradient } from "../box/gradient.ts";
import type { PeriodicBox } from "../box/periodic-box.ts";
import { boxPotential } from "../box/potential.ts";
import { readsZ, type Equation } from "../equation.ts";
import type { Edges } from "./edges.ts";

/** Where each stage of Runge and Kutta's classical rule is taken, its weight, and where the next one is. */
const STAGES = [
  [0, 1 / 6, 0.5],
  [0.5, 1 / 3, 0.5],
  [0.5, 1 / 3, 1],
  [1, 1 / 6, 0],
];

/**
 * Z for a step of some span. Modes that diffusion kills within that span are weighted by 1/(1 + s²/4), with s = ν|k|² span/2.
 * That keeps the second order, and a fine grid then needs no shorter steps.
 */
function slopesOver({ nu }: Equation, box: PeriodicBox): (u: Wave, span: number) => Float64Array {
  const squares = box.grid.squaredWavenumbers();
  let last: { span: number; gradient(modes: Wave): Float64Array } | undefined;
  return (u, span) => {
    if (last?.span !== span) {
      const weights = squares.map((square) => 1 / (1 + ((nu * square * span) / 4) ** 2));
      last = { span, gradient: boxGradient(box, weights) };
    }
    const modes = copyWave(u);
    box.grid.transform(modes, "modes");
    return last.gradient(modes);
  };
}

/**
 * Follows du/dτ = c f at every point from t back to t − span, in place. A steep potential would make that
 * stiff, so the linear part L u is taken exactly, half before and half after the rest.
 */
export function driverFlow(
  equation: Equation,
  box: PeriodicBox,
  blursAll: boolean,
  edges?: Edges,
): (u: Wave, t: number, span: number) => void {
  const [cRe, cIm] = equation.c;
  const { grid, driver, points, fade } = box;
  if (isZero(driver)) return () => {};
  const f = fixedFields([driver], points);
  const potential = boxPotential({ ...box, blursAll });
  const linear = isLinear(driver) && !readsZ(equation);
  const slopes = readsZ(equation) ? slopesOver(equation, box) : undefined;
  const start = emptyWave(fade.length);
  const stage = emptyWave(fade.length);
  const known = new Map<number, Wave>();

  /** exp(c L span) */
  function linearFlow(t: number, span: number): Wave {
    const { re, im } = edges?.linear ?? potential.overCells(t);
    const factor = emptyWave(re.length);
    for (let p = 0; p < re.length; p++) {
      const size = Math.exp(span * (cRe * re[p] - cIm * im[p]));
      const angle = span * (cRe * im[p] + cIm * re[p]);
      factor.re[p] = size * Math.cos(angle);
      factor.im[p] = size * Math.sin(angle);
    }
    if (potential.steady) known.set(span, grid.keep(factor));
    return factor;
  }

  return (u, t, span) => {
    const exactSpan = linear ? span : span / 2;
    const half = known.get(exactSpan) ?? linearFlow(t - span / 2, exactSpan);
    grid.multiply(u, half);
    if (linear) return;
    const L = potential.atPoints(t - span / 2);
    for (const copy of [start, stage]) {
      copy.re.set(u.re);
      copy.im.set(u.im);
    }
    for (const [at, weight, ahead] of STAGES) {
      const [{ re, im }] = f(t - at * span, stage, slopes?.(stage, span));
      for (let p = 0; p < fade.length; p++) {
        const restRe = fade[p] * re[p] - L.re[p] * stage.re[p] + L.im[p] * stage.im[p];
        const restIm = fade[p] * im[p] - L.re[p] * stage.im[p] - L.im[p] * stage.re[p];
        const dRe = span * (cRe * restRe - cIm * restIm);
        const dIm = span * (cRe * restIm + cIm * restRe);
        u.re[p] += weight * dRe;
        u.im[p] += weight * dIm;
        stage.re[p] = start.re[p] + ahead * dRe;
        stage.im[p] = start.im[p] + ahead * dIm;
      }
    }
    grid.multiply(u, half);
  };
}
