// A box that starts small and grows only as the wave asks. A long run in a trap then needs little more than its window.
import { echoReach, measureReach } from "../analysis/reach.ts";
import { measureScales } from "../analysis/scales.ts";
import { isOpen } from "../domain.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { dampedShape, isDamped } from "./damped.ts";
import { keepsEnergies } from "./energies.ts";
import { refined, roomyShape, shapeWith, UNFADED, unfadedWidths, type BoxShape } from "./shape.ts";
import { turningReach } from "./turning.ts";

/** The largest shares of the wave that a box has had where it cannot hold them. */
export interface Strain {
  /** In the top fifth of the frequencies, along each direction. */
  tails: number[];
  /** In the part that absorbs. */
  outside: number;
}

export interface Sizing {
  first: BoxShape;
  /** Must a better box start from G again? */
  restarts?: boolean;
  /** A larger or finer box, if this one was strained and there is one. */
  after(shape: BoxShape, strain: Strain): BoxShape | undefined;
}

/** A box in which only the modes change, as version 1's always did. */
export const fixedSizing = (first: BoxShape, negligible: number): Sizing => ({
  first,
  after: (shape, { tails }) => refined(shape, tails, negligible),
});

/** As a share of the amplitude. */
const FAINT = 1e-4;
/** In units of √(νT). Only waves that are short beside such padding have time to return from it, and it absorbs those well. */
const ABSORBING_PAD = 6;

/** With `heedsEnergies`, the box does not widen for a potential that the wave cannot reach, or that is level. */
export function growingSizing(equation: Equation, negligible: number, heedsEnergies = false): Sizing {
  if (isDamped(equation)) return fixedSizing(dampedShape(equation), negligible);
  const roomy = { ...roomyShape(equation, "spikes"), averages: true };
  const fixed = fixedSizing(roomy, negligible);
  if (!isOpen(equation.domain)) return fixed;

  const { nu, T } = equation;
  const { wavenumber } = measureScales(equation);
  const shown = halfWidths(equation);
  const halves = shown.map((L, k) => L + roomy.pads[k]);
  const { wave: waveReach, potential: potentialReach } = measureReach(equation, halves, FAINT);
  // A wave that goes on outside the window is fed from there, so nothing may be absorbed.
  if (unfadedWidths(equation, roomy.pads).some((width, k) => waveReach[k] > width)) return fixed;

  const padToHold = (reach: number[], k: number): number => (reach[k] - shown[k]) / UNFADED;
  const absorbing = (pads: number[]): BoxShape => ({
    ...shapeWith(equation, pads, wavenumber, "spikes"),
    absorbs: true,
    averages: true,
  });
  const first = absorbing(shown.map((L, k) => Math.max(L / 2, padToHold(waveReach, k))));
  const turning = (): number[] =>
    equation.dimension === 1 && keepsEnergies(equation)
      ? [turningReach(equation, first, negligible, halves[0])]
      : echoReach(equation, halves, FAINT);
  const acting = heedsEnergies ? turning().map((far, k) => Math.min(far, potentialReach[k])) : potentialReach;
  const widest = roomy.pads.map((pad, k) =>
    Math.min(pad, Math.max(ABSORBING_PAD * Math.sqrt(nu * T), padToHold(acting, k))),
  );
  return {
    first,
    after(shape, { tails, outside }) {
      const finer = refined(shape, tails, negligible);
      const pads = shape.pads.map((pad, k) => Math.max(pad, Math.min(2 * pad, widest[k])));
      if (outside <= negligible || pads.every((pad, k) => pad === shape.pads[k])) return finer;
      const wider = absorbing(pads);
      return { ...wider, modes: wider.modes.map((n, k) => Math.max(n, (finer ?? shape).modes[k])) };
    },
  };
}
