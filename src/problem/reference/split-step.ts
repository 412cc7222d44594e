// A numerical reference by Strang splitting, which shares no time step with the schemes that it judges.
// In τ = T − t the equation is ∂u/∂τ = c (ν/2) Δu + c f: a factor for each mode, and an ODE at each point.
import { turn, waveOf, type Points, type Wave } from "../../formula/wave.ts";
import { exponential, scaled } from "../../numerics/complex.ts";
import { absorber, periodicBox } from "../box/periodic-box.ts";
import type { BoxShape } from "../box/shape.ts";
import type { Strain } from "../box/sizing.ts";
import { SLIGHT, type Excursion } from "../box/widening.ts";
import type { Equation } from "../equation.ts";
import { driverFlow } from "./driver-flow.ts";

export interface Grid {
  shape: BoxShape;
  steps: number;
}

/** Steps between looks at the spectrum, and between chances to cancel. */
const LOOK_EVERY = 8;
/** How many times in a walk the bandwidth is measured. */
const LOOKS_AT_BANDWIDTH = 12;

/**
 * u at the shown points, at each of the `stops`: these are steps j of M, from M down to 0.
 * It yields the share that is done, and gives up as soon as `isStrained` says so.
 */
export function* splitStep(
  equation: Equation,
  { shape, steps }: Grid,
  shown: Points,
  stops: number[],
  isStrained?: (strain: Strain) => boolean,
): Generator<number, { waves: Wave[]; strain: Strain & Excursion }> {
  const box = periodicBox(equation, shape);
  const { grid, terminal: u } = box;
  const [M] = stops;
  const squares = grid.squaredWavenumbers();
  const drive = driverFlow(equation.c, box, !shape.averages);
  const draw = grid.interpolator(shown.x);

  function stride(gap: number): { substeps: number; h: number; spread: Wave; absorb(u: Wave): number } {
    const substeps = Math.ceil((steps * gap) / M);
    const h = (equation.T * gap) / (M * substeps);
    const spread = waveOf(squares.length, (p) =>
      exponential(scaled(equation.c, (-equation.nu * squares[p] * h) / 2)),
    );
    return { substeps, h, spread, absorb: absorber(box, h) };
  }
  const gaps = stops.slice(1).map((j, n) => stops[n] - j);
  const strides = new Map([...new Set(gaps)].map((gap) => [gap, stride(gap)]));

  const waves = [draw(u)];
  const strain = { tails: shape.modes.map(() => 0), outside: 0, bandwidth: 0 };
  let taken = 0;
  for (const [index, gap] of gaps.entries()) {
    const { substeps, h, spread, absorb } = strides.get(gap) as ReturnType<typeof stride>;
    const t = (stops[index] * equation.T) / M;
    drive(u, t, h / 2);
    for (let n = 1; n <= substeps; n++) {
      grid.transform(u, "modes");
      if (n % LOOK_EVERY === 1 || n === substeps)
        strain.tails = grid.tails(u).map((tail, k) => Math.max(tail || 0, strain.tails[k]));
      if (taken % Math.ceil(steps / LOOKS_AT_BANDWIDTH) === 0)
        strain.bandwidth = Math.max(strain.bandwidth, grid.bandwidth(u, SLIGHT));
      taken++;
      turn(u, spread.re, spread.im);
      grid.transform(u, "values");
      strain.outside = Math.max(strain.outside, absorb(u));
      // The half steps of f on either side of a boundary between substeps are taken as one.
      drive(u, t - (n - 0.5) * h, n === substeps ? h / 2 : h);
      if (n % LOOK_EVERY !== 0 && n !== substeps) continue;
      if (isStrained?.(strain)) return { waves, strain };
      yield 1 - (t - n * h) / equation.T;
    }
    waves.push(draw(u));
  }
  return { waves, strain };
}
