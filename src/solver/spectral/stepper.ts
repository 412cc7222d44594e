import { isZero } from "../../formula/algebra/algebra.ts";
import { addTimes, copyWave, difference, type Points, type Wave } from "../../formula/wave.ts";
import type { FourierGrid } from "../../numerics/fourier-grid.ts";
import { resampled } from "../../numerics/interpolation.ts";
import { boxGradient } from "../../problem/box/gradient.ts";
import { absorber, dominance, periodicBox } from "../../problem/box/periodic-box.ts";
import type { BoxShape } from "../../problem/box/shape.ts";
import type { Strain } from "../../problem/box/sizing.ts";
import { readsZ, type Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { threePointDecay } from "../scheme/stencil.ts";
import { driverSteps } from "./driver-steps.ts";
import { SPECTRAL_SCHEMES } from "./schemes.ts";
import type { SpectralSettings } from "./settings.ts";

/** The wave at step j, from which a walk can go on in any box. */
export interface Snapshot {
  j: number;
  grid: FourierGrid;
  U: Wave;
  /** The modes of the function whose gradient is Z, if the scheme or the driver needs it. */
  z?: Wave;
}

export interface BoxSteps {
  shape: BoxShape;
  strain: Strain;
  /** From step j + 1 to step j. */
  step(j: number): void;
  /** Does step j count towards the strain? */
  watches(j: number): boolean;
  /** These two are for the step that was taken last. */
  draw(j: number): Wave | undefined;
  snapshot(j: number): Snapshot;
}

export type StepSettings = Pick<
  SpectralSettings,
  "scheme" | "order" | "steps" | "carriesStrainedWaves" | "foretellsSteps"
> &
  Rule;

export interface Rule {
  /** Take E by the three-point rule, as networks do, to measure the steps that they need. */
  threePoint?: boolean;
}

/** What each step reports: U, or the function whose gradient is Z, which is U again where the scheme has no Z. */
export interface Drawn {
  of: "u" | "z";
  /** Nothing, for a step that is not wanted. */
  at(j: number): Points | undefined;
  /** Is shown the modes at the start of each step. */
  onModes?(j: number, grid: FourierGrid, modes: Wave): void;
}

/** A kink or a jump in G fills the top frequencies of any grid. They do not count in the first step, nor in this share of T. */
const SETTLING = [0, 0.1, 0.25];
/** More modes cannot make the top frequencies fainter than this. */
const ROUNDING = 1e-14;

/** In radians a step: where V is higher, G and a wave from another box are taken to be 0. That one may rightly lean on a hard wall. */
const TOO_HIGH = { given: 10, carried: 200 };

/** Takes a time step exactly: a layer of sines on a uniform grid is fitted by a Fourier transform. */
export function stepsInBox(
  equation: Equation,
  settings: StepSettings,
  shape: BoxShape,
  drawn: Drawn,
  from?: Snapshot,
): BoxSteps {
  const box = periodicBox(equation, shape);
  const { grid } = box;
  const dt = equation.T / settings.steps;
  const decays = (span: number): Float64Array =>
    settings.threePoint
      ? grid.overModes((k) => Math.sign(span) * threePointDecay(k, Math.sqrt(equation.nu * Math.abs(span))))
      : grid.overModes((k) => (k * k * equation.nu * span) / 2);
  const shares = partsOfStep(settings);
  const distinct = [...new Set(shares)];
  const schemes = distinct.map((share) =>
    SPECTRAL_SCHEMES[settings.scheme](equation.c, decays(share * dt), grid),
  );
  const each = shares.map((share) => ({ span: share * dt, ...schemes[distinct.indexOf(share)] }));
  const driver = isZero(equation.driver) ? undefined : driverSteps(equation.c, box, shape.averages);
  // With no f between them, the parts need only one transform.
  const advanceAll = (modes: Wave): Wave => each.reduce((W, { advance }) => advance(W), modes);
  const parts = driver || each.length === 1 ? each : [{ ...each[0], span: dt, advance: advanceAll }];
  // A part that runs backwards would amplify, so the padding absorbs once in each whole step.
  const absorb = absorber(box, dt);
  const strain = { tails: shape.modes.map(() => 0), outside: 0 };
  let drawing: { shown: Points; draw(values: Wave): Wave } | undefined;
  let U = from ? grid.keep(resampled(from.U, from.grid, grid)) : box.terminal;
  if (parts[0].explicit && equation.c[0] === 0 && (from || settings.foretellsSteps))
    driver?.clearHeights(
      U,
      (from?.j ?? settings.steps) * dt,
      TOO_HIGH[from ? "carried" : "given"] / parts[0].span,
    );
  let z = from?.z && carriedModes(from.z, from.grid, grid);
  const gradient = readsZ(equation) ? boxGradient(box) : undefined;
  let Z = z && gradient?.(z);

  const unwatched = shape.damped ? Math.max(1, SETTLING[equation.dimension - 1] * settings.steps) : 0;
  const watchedFrom = settings.steps - 1 - unwatched;
  const excessOf = shape.damped ? dominance(equation, box) : undefined;
  /** Where G grows, what is faint in the box may be large in the window. */
  function watch(tails: number[], excess: number): void {
    tails.forEach((tail, k) => {
      strain.tails[k] = Math.max(strain.tails[k], excess > 1 && tail < ROUNDING ? tail : excess * tail);
    });
  }
  // A wider box may be coarser, and would take waves that are too short for it as long ones.
  if (from) watch(from.grid.tails(transformed(from.U, from.grid, "modes"), grid), 1);

  function draw(j: number): Wave | undefined {
    const shown = drawn.at(j);
    if (!shown) return undefined;
    if (drawing?.shown !== shown) drawing = { shown, draw: grid.interpolator(shown.x) };
    const values = drawn.of === "z" && z && parts[0].nextZ ? transformed(z, grid, "values") : U;
    if (equation.real) values.im.fill(0);
    return drawing.draw(values);
  }

  function step(j: number): void {
    let t = (j + 1) * dt;
    const isFirst = j === settings.steps - 1;
    for (const part of parts) {
      const { span, advance } = part;
      // G may have a kink or a jump, so heat's first step takes all of f at its end. The share moved there is Re c.
      const moved = isFirst ? equation.c[0] * part.explicit : 0;
      const explicit = part.explicit - moved;
      const before = gradient && explicit ? copyWave(U) : undefined;
      if (driver && explicit) U = driver.explicit(U, t, explicit * span, Z);
      // Euler's whole step foretells U_j well enough for its gradient to keep the second order.
      const foretold = before && addTimes(U, difference(U, before), [1, 0]);
      const excess = excessOf?.(U) ?? 1;
      grid.transform(U, "modes");
      if (part === parts[0] && j <= watchedFrom) watch(grid.tails(U), excess);
      if (part === parts[0]) drawn.onModes?.(j, grid, U);
      const ownZ = part.nextZ?.(U, z);
      U = advance(U, z);
      if (foretold) grid.transform(foretold, "modes");
      z = ownZ ?? (gradient && (foretold ? advance(foretold) : copyWave(U)));
      Z = z && gradient?.(z);
      grid.transform(U, "values");
      if (equation.real) U.im.fill(0);
      t = part === parts.at(-1) ? j * dt : t - span;
      if (driver) U = driver.implicit(U, t, (part.implicit + moved) * span, Z);
    }
    strain.outside = Math.max(strain.outside, absorb(U));
  }

  return {
    shape,
    strain,
    step,
    draw,
    watches: (j) => j <= watchedFrom,
    snapshot: (j) => ({ j, grid, U: copyWave(U), z }),
  };
}

function transformed(wave: Wave, grid: FourierGrid, to: "modes" | "values"): Wave {
  const copy = copyWave(wave);
  grid.transform(copy, to);
  return copy;
}

const carriedModes = (modes: Wave, from: FourierGrid, to: FourierGrid): Wave =>
  transformed(resampled(transformed(modes, from, "values"), from, to), to, "modes");
