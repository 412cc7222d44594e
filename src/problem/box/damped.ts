// The box of an equation that damps short waves, as heat does. It holds all that paths from the window reach, and then
// turns back on itself. To fade G out instead would make slopes and low values that a driver could act on.
import { divide } from "../../formula/algebra/algebra.ts";
import { call, name, number, type Formula } from "../../formula/syntax.ts";
import { nodesOf, substitute, variesWithX } from "../../formula/tree.ts";
import { erfc } from "../../numerics/erfc.ts";
import { remembered } from "../../numerics/remembered.ts";
import { switchesInSpace } from "../analysis/linear-part.ts";
import { measureScales } from "../analysis/scales.ts";
import { fold, isOpen } from "../domain.ts";
import { halfWidths, readsZ, type Equation } from "../equation.ts";
import { InputError } from "../problem.ts";
import { pathReach, spreadOf } from "./path-reach.ts";
import { modesFor, shapeWith, type BoxShape, type Turn } from "./shape.ts";

/** With a smaller Re c, waves travel far before they die, and the wave's box suits them better. */
const LEAST_DAMPING = 0.1;
/** Grid points to a standard deviation of the paths, where G has a kink or a jump, along one, two and three directions. */
const POINTS_FOR_ROUGH_G = [16, 4, 1.5];
/** Grid points to the width of a turn. */
const POINTS_FOR_A_TURN = [2, 0.8, 0.5];
/** A turn is at least this share of the distance to it, so that it does not itself call for a fine grid. */
const NARROWEST_TURN = 1 / 24;
/** In widths of a turn: at this distance from it, x is bent by under 1e-5 of that width. */
const STRAIGHT = 4;

export const isDamped = ({ c }: Pick<Equation, "c">): boolean => c[0] >= LEAST_DAMPING;

/** G can have a kink or a jump only where one of these changes. */
export const breaksOf = (formula: Formula): Formula[] => [
  ...switchesInSpace(formula),
  ...nodesOf(formula)
    .flatMap((node) => (node.kind === "call" && node.name === "abs" ? [call("sign", node.argument)] : []))
    .filter(variesWithX),
];

/** Searches for narrow features take Z as 0. With u / √(νT) in its place, they find those of a drift too. */
export const withDriftInSight = remembered((equation: Equation): Equation => {
  if (!readsZ(equation)) return equation;
  const typical = divide(name("u"), number(spreadOf(equation)));
  const driver = substitute(equation.driver, ({ kind }) => (kind === "slope" ? typical : undefined));
  return { ...equation, driver };
});

/** `room` multiplies the paths' reach. */
export function dampedShape(equation: Equation, room = 1): BoxShape {
  const { dimension, domain } = equation;
  const shown = halfWidths(equation);
  const spread = spreadOf(equation);
  const reach = isOpen(domain) ? pathReach(equation).distances.map((distance) => room * distance) : undefined;
  if (reach?.includes(Infinity))
    throw new InputError(
      "The drift carries values in from too far away for a spectral grid to hold. A shorter T or walls would help.",
    );
  const turns = reach?.map((distance, k) => turnBeyond(shown[k], distance, spread));
  const pads = shown.map((L, k) => (turns ? 2 * turns[k].at - L : domain.boundary === "periodic" ? 0 : L));
  const { wavenumber } = measureScales(equation);
  const held = turns?.map(({ at }) => at);
  const shape = shapeWith(withDriftInSight(equation), pads, wavenumber, "spikes", held);

  // A wall makes a kink or a jump of any G that does not suit it.
  const rough = !turns || breaksOf(equation.terminal).length > 0;
  const modes = shape.modes.map((least, k) => {
    const width = 2 * (shown[k] + pads[k]);
    const forG = rough ? POINTS_FOR_ROUGH_G[dimension - 1] / Math.min(spread, shown[k] || spread) : 0;
    const forTurn = turns ? POINTS_FOR_A_TURN[dimension - 1] / turns[k].width : 0;
    return Math.max(least, modesFor(width * Math.max(forG, forTurn), dimension));
  });
  return { ...shape, modes, averages: true, damped: true, turns };
}

function turnBeyond(shown: number, reach: number, spread: number): Turn {
  // An inward drift holds the paths closer than their free spread.
  const deviation = Math.min(spread, reach / 5);
  const width = Math.max(deviation / 2, NARROWEST_TURN * (shown + reach));
  return { at: shown + reach - deviation + STRAIGHT * width, width };
}

/** The x that a place y in the box stands for, and dx/dy: a reflection at ±`at`, smoothed by a Gaussian. */
export function turned({ at, width }: Turn, y: number): { x: number; flip: number } {
  const { x, flip } = fold({ low: -at, high: at, boundary: "neumann" }, y);
  const gap = (at - Math.abs(x)) / width;
  const slope = 1 - erfc(gap / Math.SQRT2);
  const smoothed = gap * slope + Math.sqrt(2 / Math.PI) * Math.exp((-gap * gap) / 2);
  return { x: x - Math.sign(x) * width * (smoothed - gap), flip: flip * slope };
}
