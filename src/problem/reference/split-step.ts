// A numerical reference by Strang splitting, which shares no time step with the schemes that it judges.
// In τ = T − t the equation is ∂u/∂τ = i (ν/2) Δu + i f: a rotation of each mode, and an ODE at each point.
import { isZero } from "../../formula/algebra.ts";
import { difference, mass, turn, type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { driverFlow } from "./driver-flow.ts";
import type { Equation } from "../equation.ts";
import { safeTimeStep } from "../analysis/narrow-features.ts";
import { firstShape, periodicBox, refined, type BoxShape } from "../periodic-box.ts";
import { measureScales } from "../analysis/scales.ts";

export interface Resolution {
  shape: BoxShape;
  steps: number;
  /** The relative distance at t = 0 from the resolution before. Infinite if no two could be compared. */
  uncertainty: number;
}

const TOLERANCES = [1e-4, 1e-3];
/** Grid points times steps, for one run. */
const MOST_WORK = 1.5e7;

/** Refine the steps, the modes and the box together until the answer stops changing, or the work runs out. */
export function* converge(equation: Equation, shown: Points): Generator<void, Resolution> {
  const { nu, T, dimension, driver } = equation;
  const { amplitude, wavenumber, driverRate } = measureScales(equation);
  const tolerance = TOLERANCES[dimension - 1];
  const phase = T * ((nu * wavenumber ** 2) / 2 + driverRate);
  const { tooCoarse, ...shape } = firstShape(equation);
  const wanted = Math.max(clamp((16 * phase) / dimension, 8, 400), T / safeTimeStep(equation, amplitude));
  let next: Resolution = { shape, steps: isZero(driver) ? 1 : Math.ceil(wanted), uncertainty: Infinity };
  if (tooCoarse) return next;
  let best = next;
  let before: Wave | undefined;

  for (let round = 0; round < 16; round++) {
    if (next.steps * next.shape.modes.reduce((a, b) => a * b) > MOST_WORK) break;
    const { waves, tails } = yield* splitStep(equation, next, shown, 1);
    const uncertainty = before ? Math.sqrt(mass(difference(waves[0], before)) / mass(waves[0])) : Infinity;
    best = { ...next, uncertainty: before && mass(waves[0]) === 0 ? 0 : uncertainty };
    if (best.uncertainty < tolerance) return { ...best, uncertainty: Math.max(best.uncertainty, ...tails) };
    const { pads, modes } = refined(next.shape, tails, tolerance / 10) ?? next.shape;
    const steps = isZero(driver) ? 1 : 2 * next.steps;
    next = { ...next, shape: { pads: pads.map((pad) => 1.1 * pad), modes }, steps };
    before = waves[0];
  }
  return best;
}

/** u at the shown points for t = jT/frames, j = 0 … frames. Yields now and then, so that it can be cancelled. */
export function* splitStep(
  equation: Equation,
  { shape, steps }: Resolution,
  shown: Points,
  frames: number,
): Generator<void, { waves: Wave[]; tails: number[] }> {
  const box = periodicBox(equation, shape);
  const { grid, terminal: u } = box;
  const substeps = Math.ceil(steps / frames);
  const h = equation.T / (frames * substeps);
  const angles = grid.squaredWavenumbers().map((k2) => (-equation.nu * k2 * h) / 2);
  const cos = angles.map(Math.cos);
  const sin = angles.map(Math.sin);
  const drive = driverFlow(equation.driver, box);
  const draw = grid.interpolator(shown.x);

  const waves = [draw(u)];
  let tails = shape.modes.map(() => 0);
  for (let j = frames; j > 0; j--) {
    const t = j * substeps * h;
    drive(u, t, h / 2);
    for (let n = 1; n <= substeps; n++) {
      grid.transform(u, "modes");
      if (n % 8 === 1 || n === substeps)
        tails = grid.tails(u).map((tail, k) => Math.max(tail || 0, tails[k]));
      turn(u, cos, sin);
      grid.transform(u, "values");
      // The half steps of f on either side of a boundary between substeps are taken as one.
      drive(u, t - (n - 0.5) * h, n === substeps ? h / 2 : h);
      if (n % 8 === 0 || n === substeps) yield;
    }
    waves.push(draw(u));
  }
  return { waves: waves.reverse(), tails };
}
