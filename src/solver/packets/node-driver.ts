// f and ∂f/∂u at the nodes of a stencil, with walls, jumps and the margin allowed for.
import { isZero } from "../../formula/algebra/algebra.ts";
import { fixedFields } from "../../formula/emit/fixed-field.ts";
import { emptyWave, modulus, type Points, type Wave } from "../../formula/wave.ts";
import { slopeInU } from "../../problem/analysis/linear-part.ts";
import { extended, signedPoints } from "../../problem/box/extension.ts";
import { boxPotential } from "../../problem/box/potential.ts";
import type { Equation } from "../../problem/equation.ts";
import { depthsOf, type Grid } from "./grid.ts";
import { MARGIN } from "./tuning.ts";

export interface NodeDriver {
  f: Wave;
  slope: Wave;
  /** Fill both in. */
  update(t: number, U: Wave): void;
  /** The rate at which each node absorbs. */
  absorption: Float64Array;
}

export function nodeDriver(
  equation: Equation,
  grid: Grid,
  nodes: Points,
  span: number,
  speed: number,
): NodeDriver {
  const points = signedPoints(equation.domain, nodes);
  const driver = extended(equation, equation.driver);
  const depths = depthsOf(grid, nodes);
  const count = depths.length;
  const potential = boxPotential({
    spacings: grid.spacings,
    points,
    driver,
    fade: new Float64Array(count).fill(1),
  });
  const heights = modulus(potential.atPoints(equation.T / 2));
  const fade = depths.map((depth, n) =>
    grid.absorbs ? 1 / Math.hypot(1, (depth * span * heights[n]) / MARGIN.mostTurn) : 1,
  );
  const margin = Math.min(...grid.margins);
  const rate =
    MARGIN.absorbsSlow * (equation.nu / 2) * ((2 * Math.PI) / margin) ** 2 +
    (MARGIN.absorbsFast * speed) / margin;
  const absorption = depths.map((depth, n) =>
    grid.absorbs ? depth ** 2 * (rate + fade[n] * heights[n]) : 0,
  );
  const f = emptyWave(count);
  const slope = emptyWave(count);
  if (isZero(driver)) return { f, slope, absorption, update() {} };

  const evaluate = fixedFields([driver, slopeInU(driver)], points);
  function update(t: number, U: Wave): void {
    const [value, derivative] = evaluate(t, U);
    for (let n = 0; n < count; n++) {
      f.re[n] = fade[n] * value.re[n];
      f.im[n] = fade[n] * value.im[n];
      // A power such as |u|^½ has no derivative at 0.
      slope.re[n] = fade[n] * derivative.re[n] || 0;
      slope.im[n] = fade[n] * derivative.im[n] || 0;
    }
    if (!potential.jumps) return;
    const mean = potential.overCells(t);
    const local = potential.atPoints(t);
    for (let n = 0; n < count; n++) {
      const re = fade[n] * (mean.re[n] - local.re[n]);
      const im = fade[n] * (mean.im[n] - local.im[n]);
      f.re[n] += re * U.re[n] - im * U.im[n];
      f.im[n] += re * U.im[n] + im * U.re[n];
      slope.re[n] += re;
      slope.im[n] += im;
    }
  }
  return { f, slope, absorption, update };
}
