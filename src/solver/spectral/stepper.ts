import { isZero } from "../../formula/algebra/algebra.ts";
import { copyWave, type Points, type Wave } from "../../formula/wave.ts";
import type { FourierGrid } from "../../numerics/fourier-grid.ts";
import { absorber, periodicBox } from "../../problem/box/periodic-box.ts";
import type { BoxShape } from "../../problem/box/shape.ts";
import type { Strain } from "../../problem/box/sizing.ts";
import type { Equation } from "../../problem/equation.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { threePointDecay } from "../scheme/stencil.ts";
import type { Progress, Stepper } from "../walk.ts";
import { driverSteps } from "./driver-steps.ts";
import { SPECTRAL_SCHEMES } from "./schemes.ts";
import type { SpectralSettings } from "./settings.ts";

export interface SpectralStepper extends Stepper {
  strain: Strain;
}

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

/** Takes a time step exactly: a layer of sines on a uniform grid is fitted by a Fourier transform. */
export function spectralStepper(
  equation: Equation,
  settings: Pick<SpectralSettings, "scheme" | "order" | "steps"> & Rule,
  shape: BoxShape,
  drawn: Drawn,
): SpectralStepper {
  const box = periodicBox(equation, shape);
  const { grid } = box;
  const dt = equation.T / settings.steps;
  const decays = (span: number): Float64Array =>
    settings.threePoint
      ? grid.overModes((k) => Math.sign(span) * threePointDecay(k, Math.sqrt(equation.nu * Math.abs(span))))
      : grid.overModes((k) => (k * k * equation.nu * span) / 2);
  const parts = partsOfStep(settings).map((share) => ({
    span: share * dt,
    ...SPECTRAL_SCHEMES[settings.scheme](equation.c, decays(share * dt)),
  }));
  const driver = isZero(equation.driver) ? undefined : driverSteps(equation.c, box, shape.averages);
  // A part that runs backwards would amplify, so the padding absorbs once in each whole step.
  const absorb = absorber(box, dt);
  const strain = { tails: shape.modes.map(() => 0), outside: 0 };
  let drawing: { shown: Points; draw(values: Wave): Wave } | undefined;
  let U = box.terminal;

  function draw(shown: Points): Wave {
    if (drawing?.shown !== shown) drawing = { shown, draw: grid.interpolator(shown.x) };
    const modes = drawn.of === "z" ? parts[0].z?.() : undefined;
    const values = modes ? copyWave(modes) : U;
    if (modes) grid.transform(values, "values");
    return drawing.draw(values);
  }

  return {
    strain,
    *start(): Generator<Progress> {
      yield { kind: "working", fraction: 0, losses: [] };
    },
    *learn(j): Generator<Progress> {
      let t = (j + 1) * dt;
      for (const part of parts) {
        const { span, explicit, implicit, advance } = part;
        if (driver && explicit) U = driver.explicit(U, t, explicit * span);
        grid.transform(U, "modes");
        if (part === parts[0]) strain.tails = grid.tails(U).map((tail, k) => Math.max(tail, strain.tails[k]));
        if (part === parts[0]) drawn.onModes?.(j, grid, U);
        U = advance(U);
        grid.transform(U, "values");
        t = part === parts.at(-1) ? j * dt : t - span;
        if (driver) U = driver.implicit(U, t, implicit * span);
      }
      strain.outside = Math.max(strain.outside, absorb(U));
      const shown = drawn.at(j);
      if (shown) yield { kind: "step", j, values: draw(shown) };
      yield { kind: "working", fraction: 1 - j / settings.steps, losses: [] };
    },
  };
}
