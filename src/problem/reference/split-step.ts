// A numerical reference by Strang splitting, which shares no time step with the schemes that it judges.
// In τ = T − t the equation is ∂u/∂τ = c (ν/2) Δu + c f: a factor for each mode, and an ODE at each point.
import { field } from "../../formula/emit/field.ts";
import { difference, mass, waveOf, type Points, type Wave } from "../../formula/wave.ts";
import { isZero } from "../../formula/algebra/algebra.ts";
import { exponential, scaled } from "../../numerics/complex.ts";
import { range } from "../../numerics/vectors.ts";
import { absorber, periodicBox } from "../box/periodic-box.ts";
import type { BoxShape } from "../box/shape.ts";
import type { Strain } from "../box/sizing.ts";
import { SLIGHT, type Excursion } from "../box/widening.ts";
import type { Equation } from "../equation.ts";
import { driverFlow } from "./driver-flow.ts";
import { edgesOn } from "./edges.ts";

export interface Grid {
  shape: BoxShape;
  steps: number;
  /** Are the potential's edges sampled on a finer grid? */
  sharp?: boolean;
}

export interface Resolution extends Grid {
  /** The relative distance at t = 0 from the resolution before. Infinite if no two could be compared. */
  uncertainty: number;
  /** The wave at each stop that was asked for, if the last round drew them. */
  waves?: Wave[];
  /** The wave at t = 0, and what the walk saw on its way there. */
  walked?: { end: Wave; strain: Strain & Excursion };
}

/** The wave at the shown points, at each stop. */
export interface Solution {
  uncertainty: number;
  waves: Wave[];
}

/** The stops of a walk that draws only its two ends. */
export const WHOLE_WALK = [1, 0];

export function change(now: Wave, before: Wave | undefined): number {
  if (!before) return Infinity;
  return mass(now) === 0 ? 0 : Math.sqrt(mass(difference(now, before)) / mass(now));
}

/**
 * A kink or a jump in G changes fastest at the start. So a damped walk takes steps of half the length before T/4, of a
 * quarter before T/16, and so on for as long as there is a step to halve. These are those shares of T.
 */
const gradesFor = (steps: number): number[] =>
  range(Math.ceil(Math.log2(2 * steps))).map((n) => 4 ** -(n + 1));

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
  { shape, steps, sharp }: Grid,
  shown: Points,
  stops: number[],
  isStrained?: (strain: Strain) => boolean,
): Generator<number, { waves: Wave[]; strain: Strain & Excursion; cutOff?: boolean }> {
  const box = periodicBox(equation, shape);
  const { grid, terminal: u } = box;
  const [M] = stops;
  const squares = grid.squaredWavenumbers();
  const edges = sharp ? edgesOn(equation, box) : undefined;
  const drive = driverFlow(equation, box, !shape.averages, edges);
  const interpolate = grid.interpolator(shown.x);
  const draw = (): Wave => {
    if (equation.real) u.im.fill(0);
    return interpolate(u);
  };
  const strain = { tails: shape.modes.map(() => 0), outside: 0, bandwidth: 0 };
  const flows = new Map<number, { spread: Wave; absorb(u: Wave): number }>();

  function diffuse(span: number, look?: () => void): void {
    const { spread, absorb } = flows.get(span) ?? {
      spread: grid.keep(
        waveOf(squares.length, (p) =>
          exponential(scaled(equation.c, (-equation.nu * squares[p] * span) / 2)),
        ),
      ),
      absorb: absorber(box, span),
    };
    flows.set(span, { spread, absorb });
    grid.transform(u, "modes");
    look?.();
    grid.multiply(u, spread);
    grid.transform(u, "values");
    if (equation.real) u.im.fill(0);
    strain.outside = Math.max(strain.outside, absorb(u));
  }

  const grades =
    shape.damped && !isZero(equation.driver) ? gradesFor(steps).map((share) => M * (1 - share)) : [];
  const marks = [...new Set([...stops, ...grades])].sort((a, b) => b - a);
  const waves = [shape.damped ? field(equation.terminal)(shown, equation.T) : draw()];
  let taken = 0;
  for (const [index, to] of marks.slice(1).entries()) {
    const gap = marks[index] - to;
    const substeps = Math.ceil((steps * gap * 2 ** grades.filter((j) => j <= to).length) / M);
    const h = (equation.T * gap) / (M * substeps);
    const t = (marks[index] * equation.T) / M;
    // The half steps on either side of a boundary between substeps are taken as one.
    // A damped walk starts and ends by diffusing, so that f never reads the slope of G.
    if (shape.damped) diffuse(h / 2);
    else drive(u, t, h / 2);
    for (let n = 1; n <= substeps; n++) {
      const last = n === substeps;
      if (shape.damped) {
        drive(u, t - (n - 1) * h, h);
        diffuse(last ? h / 2 : h);
      } else {
        diffuse(h, () => {
          if (n % LOOK_EVERY === 1 || last)
            strain.tails = grid.tails(u).map((tail, k) => Math.max(tail || 0, strain.tails[k]));
          if (taken % Math.ceil(steps / LOOKS_AT_BANDWIDTH) === 0)
            strain.bandwidth = Math.max(strain.bandwidth, grid.bandwidth(u, SLIGHT));
        });
        drive(u, t - (n - 0.5) * h, last ? h / 2 : h);
      }
      taken++;
      if (n % LOOK_EVERY !== 0 && !last) continue;
      if (isStrained?.(strain)) return { waves, strain };
      yield 1 - (t - n * h) / equation.T;
    }
    if (stops.includes(to)) waves.push(draw());
  }
  return { waves, strain, cutOff: edges?.cutOff };
}
