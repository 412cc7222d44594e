import type { Settings } from "../../experiment/settings.ts";
import { isZero } from "../../formula/algebra.ts";
import { field } from "../../formula/field.ts";
import { addTimesI, copyWave, type Points, type Wave } from "../../formula/wave.ts";
import type { Equation } from "../../problem/equation.ts";
import { periodicBox, type BoxShape } from "../../problem/periodic-box.ts";
import type { Progress, Stepper } from "../walk.ts";
import { implicitSolver } from "./implicit.ts";
import { SPECTRAL_SCHEMES } from "./schemes.ts";

export interface SpectralStepper extends Stepper {
  /** For each direction, the largest share of the amplitude that its top frequencies have held. */
  tails(): number[];
}

/** What each step reports: U, or the function whose gradient is Z, which is U again where the scheme has no Z. */
export interface Drawn {
  of: "u" | "z";
  at(j: number): Points;
}

/** Takes a time step exactly: a layer of sines on a uniform grid is fitted by a Fourier transform. */
export function spectralStepper(
  equation: Equation,
  { scheme, steps }: Settings,
  shape: BoxShape,
  drawn: Drawn,
): SpectralStepper {
  const box = periodicBox(equation, shape);
  const { grid, points, fade } = box;
  const dt = equation.T / steps;
  const { explicit, implicit, advance, z } = SPECTRAL_SCHEMES[scheme](
    grid.squaredWavenumbers().map((k2) => (k2 * equation.nu * dt) / 2),
  );
  const free = isZero(equation.driver);
  const f = field(equation.driver);
  const solve = implicitSolver(equation.driver, box);
  let drawing: { shown: Points; draw(values: Wave): Wave } | undefined;
  let U = box.terminal;
  let tails = shape.modes.map(() => 0);

  return {
    tails: () => tails,
    *start(): Generator<Progress> {
      U = box.terminal;
      yield { kind: "working", fraction: 0, losses: [] };
    },
    *learn(j): Generator<Progress> {
      const known =
        free || !explicit ? copyWave(U) : addTimesI(U, f(points, (j + 1) * dt, U), explicit * dt, fade);
      grid.transform(known, "modes");
      tails = grid.tails(known).map((tail, k) => Math.max(tail, tails[k]));
      advance(known);
      grid.transform(known, "values");
      U = free ? known : solve(known, j * dt, implicit * dt);
      const shown = drawn.at(j);
      if (drawing?.shown !== shown) drawing = { shown, draw: grid.interpolator(shown.x) };
      const modes = drawn.of === "z" ? z?.() : undefined;
      const values = modes ? copyWave(modes) : U;
      if (modes) grid.transform(values, "values");
      yield { kind: "step", j, values: drawing.draw(values) };
    },
  };
}
