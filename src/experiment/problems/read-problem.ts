// A reader for each field of a problem.
import {
  BOUNDARIES,
  EQUATION_NAMES,
  InputError,
  SLICE_NAMES,
  type EquationName,
  type PosedProblem,
  type Quantity,
  type SliceName,
} from "../../problem/problem.ts";
import { choice, findName, integer, isRecord, quote, readField, readQuantity, real } from "../fields.ts";
import { PROBLEM_NUMBERS } from "../settings.ts";
import { readParameters } from "./parameters.ts";

export const BOUNDARY = choice<(typeof BOUNDARIES)[number]>({
  label: "Boundary",
  options: {
    open: "Open",
    periodic: "Periodic",
    dirichlet: "Walls, value 0 (Dirichlet)",
    neumann: "Walls, slope 0 (Neumann)",
  },
  help: "What happens at the ends of the window, for d ≤ 2.",
});

export const LAMBDA = real({
  label: "Equation",
  symbol: "λ",
  min: 0,
  max: 1,
  stops: [0, 0.25, 0.5, 0.75, 1],
  help: "From 0, which is heat, to 1, which is the Schrödinger equation. The two ends may be named: heat and schrodinger.",
});

export const POINTS = integer({
  label: "Points",
  min: 201,
  max: 10_001,
  help: "The points on each slice: an odd number, so that one is in the middle.",
});

const PLANE_SIDE = integer({
  label: "Points across the plane",
  min: 49,
  max: 385,
  help: "The points along each side of the plane, when d = 2.",
});

export const WINDOW_END = real({ ...PROBLEM_NUMBERS.window, min: -PROBLEM_NUMBERS.window.max, above: false });

/** Another name for `open`, since a wave that leaves never comes back. */
export const isAbsorbing = (given: unknown): boolean => findName(["absorbing"], given) !== undefined;

export const equationNamed = (given: unknown): EquationName | undefined =>
  findName(EQUATION_NAMES, typeof given === "string" && given.normalize("NFC").replace(/ö|oe/i, "o"));

type Reader = (given: unknown, key: string) => unknown;

const quantity =
  (key: keyof typeof PROBLEM_NUMBERS): Reader =>
  (given) =>
    readQuantity(key, PROBLEM_NUMBERS[key], given);

const NUMBER_READERS = {
  equation: readEquation,
  dimension: quantity("dimension"),
  nu: quantity("nu"),
  hbar: quantity("hbar"),
  mass: quantity("mass"),
  T: quantity("T"),
  window: readWindow,
  parameters: readParameters,
};

/** In the order in which a problem's fields are written. */
export const PROBLEM_READERS: Record<keyof PosedProblem, Reader> = {
  ...NUMBER_READERS,
  boundary: (given) => (isAbsorbing(given) ? "open" : readField("boundary", BOUNDARY, given)),
  terminal: readFormulaText,
  driver: readFormulaText,
  initial: readFormulaText,
  before: readFormulaText,
  potential: readFormulaText,
  g: readFormulaText,
  exact: readFormulaText,
  slices: readSlices,
  points: readPoints,
  planePoints: (given) => readField("planePoints", PLANE_SIDE, given),
  writtenAs: readWrittenAs,
};

export const PROBLEM_KEYS = Object.keys(PROBLEM_READERS) as (keyof PosedProblem)[];

/** A name, λ, or a formula for λ. A number's range is checked later, since version 1 ignores the field whatever it holds. */
function readEquation(given: unknown): Quantity {
  if (typeof given === "number" && Number.isFinite(given)) return given + 0;
  if (typeof given !== "string") throw new InputError(`equation ${notAnEquation(given)}`);
  return equationNamed(given) ?? readQuantity("equation", LAMBDA, given);
}

export const notAnEquation = (given: unknown): string =>
  `must be schrodinger, heat, or λ from 0 (heat) to 1, not ${quote(given)}.`;

function readFormulaText(given: unknown, key: string): string {
  if (typeof given === "string" || typeof given === "number") return String(given);
  throw new InputError(`${key} must be a formula in quotes, not ${quote(given)}.`);
}

/** A half-width, a list of two ends, or those as text: "0..12" or "[0, 12]". */
function readWindow(given: unknown): Quantity | [Quantity, Quantity] {
  const ends = typeof given === "string" ? endsOfText(given) : given;
  if (!Array.isArray(ends)) return readQuantity("window", PROBLEM_NUMBERS.window, given);
  if (ends.length !== 2)
    throw new InputError(`window must be a half-width or [low, high], and not a list of ${ends.length}.`);
  return [
    readQuantity("window’s low end", WINDOW_END, ends[0]),
    readQuantity("window’s high end", WINDOW_END, ends[1]),
  ];
}

function endsOfText(text: string): string[] | undefined {
  const [, listed] = /^\s*\[(.*)\]\s*$/s.exec(text) ?? [];
  // A comma inside brackets belongs to a function.
  const ends = listed?.split(listed.includes(";") ? ";" : /,(?![^(]*\))/) ?? text.split(/\.\.(?!\.)|…/);
  return listed !== undefined || ends.length > 1 ? ends.map((end) => end.trim()) : undefined;
}

export const windowText = (window: Quantity | Quantity[]): string => [window].flat().join("..");

function readSlices(given: unknown): SliceName[] {
  const listed: unknown[] =
    typeof given === "string" ? given.trim().split(/[\s,;]+/) : Array.isArray(given) ? given : [];
  const names = listed.map((name) => findName(SLICE_NAMES, name));
  if (names.length > 0 && names.every((name) => name !== undefined)) return [...new Set(names)];
  const wrong = listed[names.indexOf(undefined)] ?? given;
  throw new InputError(`slices must list axis, diagonal or both, not ${quote(wrong)}.`);
}

function readPoints(given: unknown): number {
  const points = readField("points", POINTS, given);
  if (points % 2 === 0)
    throw new InputError(`points must be odd, so that one is in the middle, and not ${points}.`);
  return points;
}

function readWrittenAs(given: unknown): PosedProblem["writtenAs"] {
  const known = Object.keys(NUMBER_READERS) as (keyof typeof NUMBER_READERS)[];
  if (!isRecord(given)) throw new InputError(`writtenAs must be an object of fields, not ${quote(given)}.`);
  const entries = Object.entries(given).map(([spelling, value]) => {
    const key = findName(known, spelling);
    if (!key) throw new InputError(`writtenAs may hold ${known.join(", ")}, and not ${quote(spelling)}.`);
    return [key, NUMBER_READERS[key](value, key)];
  });
  return Object.fromEntries(entries);
}
