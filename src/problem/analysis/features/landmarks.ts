// A formula can be narrow only where the argument of one of its comparisons, exponentials, quotients or the like is
// nearest to 0. That argument is wide even when the result is not, so the place can be found however thin the feature is.
import { compile } from "../../../formula/emit/compile.ts";
import { field } from "../../../formula/emit/field.ts";
import { evaluator } from "../../../formula/emit/numbers.ts";
import { prune, type Instruction, type Operation } from "../../../formula/emit/program.ts";
import { coordinate, isCoordinate, isName, type Formula } from "../../../formula/syntax.ts";
import { contains, substitute } from "../../../formula/tree.ts";
import { constantWave, emptyWave, pointsFrom, type Wave } from "../../../formula/wave.ts";
import { seedKey, uniform } from "../../../numerics/random.ts";
import { across, range } from "../../../numerics/vectors.ts";
import { isOpen } from "../../domain.ts";
import { halfWidths, type Equation } from "../../equation.ts";
import { crossings, type Arguments, type Place } from "./crossings.ts";

const SAMPLES = 513;
/** Without walls, a line's samples are at L sinh(s) for |s| up to this, which is 80,000 windows out. */
const FARTHEST = 12;
/** For one argument on one line, the nearest to the middle first. */
const MOST_MINIMA = 6;
/** Each narrows a bracket to a quarter. */
const ZOOMS = 18;
/** As a share of the window: far enough from a root to be on one side of it. */
export const HAIR = 1e-9;
const STARTS = 3;
const MOST_LINES = 48;
const MOST_LANDMARKS = 192;

const PHASES: Operation[] = ["sin", "cos"];
const GENTLE: Operation[] = ["add", "sub", "mul", "neg", "mask", "shortfall", "atan2", ...PHASES];

/** A formula over space and time together. */
export interface Terrain {
  /** Along each axis, of which time is the last: half of what is shown. */
  halves: number[];
  /** The axes that the formula mentions. */
  axes: number[];
  values(places: Place[], u: number): Wave;
  /** The argument of each sine and cosine. */
  phases(places: Place[]): Float64Array[];
  /** Places that are spread over `windows` times what is shown. */
  scattered(count: number, windows: number): Place[];
  landmarks: Place[];
}

type Step = { op: Operation; a: number; b: number };

const isSharp = ({ op }: Step): boolean => !GENTLE.includes(op);
/** The middle of a bump is where its squares, or its moduli, vanish. */
const isCentring = ({ op, a, b }: Step): boolean => op === "abs" || (op === "mul" && a === b);
const isEdge = ({ op }: Step): boolean => ["less", "sign", "tanh", "floor"].includes(op);

/** Append sin πa, which is 0 wherever floor a steps. */
function offWhole(instructions: Instruction[], a: number): number {
  const pi = instructions.push({ op: "constant", value: Math.PI }) - 1;
  return instructions.push({ op: "mul", a: pi, b: a }, { op: "sin", a: pi + 1, b: pi + 1 }) - 1;
}

/** What each chosen operation turns on: its divisor, the gap that it compares, or else its operand. */
function argumentsOf(formula: Formula, u: number, chosen: (step: Step) => boolean): Arguments {
  const { instructions } = compile([formula]);
  const outputs = new Set<number>();
  for (const step of [...instructions]) {
    if (!("a" in step) || !chosen(step)) continue;
    if (step.op === "less" || step.op === "max") outputs.add(instructions.push({ ...step, op: "sub" }) - 1);
    else if (step.op === "floor") outputs.add(offWhole(instructions, step.a));
    else outputs.add(step.b);
  }
  const evaluate = evaluator(prune({ instructions, outputs: [...outputs] }));
  return (places) => (places.length ? evaluate(pointsFrom(places), 0, constantWave(u, places.length)) : []);
}

/** Where, on the line through `place` along an axis, an argument is nearest to 0. Each is taken from both sides. */
function minimaAlong(evaluate: Arguments, place: Place, axis: number, line: number[], hair: number): Place[] {
  const at = (position: number): Place => place.map((value, k) => (k === axis ? position : value));
  const last = line.length - 1;
  let brackets = evaluate(line.map(at)).flatMap((values, argument) => {
    const size = (n: number): number => Math.abs(values[n]);
    return range(line.length)
      .filter((n) => (n === 0 ? size(0) < size(1) : size(n) < size(n - 1) && !(size(n) > size(n + 1))))
      .sort((m, n) => Math.abs(line[m]) - Math.abs(line[n]))
      .slice(0, MOST_MINIMA)
      .map((n) => ({ argument, low: line[Math.max(n - 1, 0)], high: line[Math.min(n + 1, last)] }));
  });
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    const tried = brackets.map(({ low, high }) => range(9).map((n) => low + (n * (high - low)) / 8));
    const values = evaluate(tried.flat().map(at));
    brackets = brackets.map(({ argument }, b) => {
      const size = (n: number): number => Math.abs(values[argument][9 * b + n]);
      const best = range(9).reduce((least, n) => (size(n) < size(least) ? n : least), 4);
      return { argument, low: tried[b][Math.max(best - 1, 0)], high: tried[b][Math.min(best + 1, 8)] };
    });
  }
  return brackets.flatMap(({ low, high }) => [at(low - hair), at(high + hair)]);
}

/** At most `count` of the places, chosen evenly among those whose keys differ. */
function thinned(places: Place[], count: number, key: (place: Place) => string): Place[] {
  return [...new Map(places.map((place) => [key(place), place])).values()]
    .map((place, n) => ({ place, rank: uniform(seedKey(count), n) }))
    .sort((a, b) => a.rank - b.rank)
    .slice(0, count)
    .map(({ place }) => place);
}

/** The formula is G or f. Where it compares u, u has the given amplitude. */
export function terrainOf(equation: Equation, given: Formula, amplitude: number): Terrain {
  const { dimension, domain, T } = equation;
  const formula = substitute(given, (node) => (isName(node, "t") ? coordinate(dimension) : undefined));
  const halves = [...halfWidths(equation).map((half) => half || domain.high), T / 2];
  const axes = range(dimension + 1).filter((k) => contains(formula, isCoordinate(k)));
  const isEndless = (k: number): boolean => k < dimension && isOpen(domain);
  const position = (k: number, share: number): number => halves[k] * (k < dimension ? share : share + 1);
  const scattered = (count: number, windows: number): Place[] =>
    range(count).map((p) =>
      halves.map((_, k) => {
        const share = axes.includes(k) ? 2 * uniform(seedKey(k), p) - 1 : 0;
        return position(k, isEndless(k) ? windows * share : share);
      }),
    );

  // Lines through what has been found lead on to where two features cross, or to the middle of a small ball.
  const sharp = argumentsOf(formula, amplitude, isSharp);
  const keyWithout = (axis?: number) => (place: Place) =>
    place.map((value, k) => (k === axis ? 0 : Math.round(value / (HAIR * halves[k])))).join();
  const starts = scattered(STARTS, 1);
  const isInRange = (place: Place): boolean =>
    place.every(
      (value, k) => Math.abs(value - position(k, 0)) <= halves[k] * (isEndless(k) ? Math.sinh(FARTHEST) : 1),
    );
  const crossed = thinned(
    [isCentring, isEdge]
      .flatMap((chosen) => crossings(argumentsOf(formula, amplitude, chosen), starts[0], halves))
      .filter(isInRange),
    MOST_LINES,
    keyWithout(),
  );
  let found = crossed;
  for (const axis of axes.length > 1 ? [...axes, ...axes] : axes) {
    const line = across(1, SAMPLES).map((s) => position(axis, isEndless(axis) ? Math.sinh(FARTHEST * s) : s));
    const more = thinned([...starts, ...found], MOST_LINES, keyWithout(axis)).flatMap((place) =>
      minimaAlong(sharp, place, axis, line, HAIR * halves[axis]),
    );
    // An argument that only falls away has its least value at the end of the line, where nothing happens.
    const inner = more.filter((place) => !isEndless(axis) || Math.abs(place[axis]) < line[SAMPLES - 2]);
    found = thinned([...found, ...inner], MOST_LANDMARKS, keyWithout());
  }

  const evaluate = field(formula);
  return {
    halves,
    axes,
    values: (places, u) =>
      places.length ? evaluate(pointsFrom(places), 0, constantWave(u, places.length)) : emptyWave(0),
    phases: argumentsOf(formula, amplitude, ({ op }) => PHASES.includes(op)),
    scattered,
    landmarks: [...new Set([...crossed, ...found])],
  };
}
