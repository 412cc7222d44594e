// Numbers as a textbook prints them, which a box refuses, and what to offer in their place.
import { toDigits } from "../../numerics/rounding.ts";
import { quantityText } from "../../state/experiment/draft.ts";
import type { Fault } from "../../state/experiment/read-draft.ts";

const ELECTRON_VOLT = 1.602176634e-19;

/** Each unit's size in metres, seconds, kilograms and joules. */
const UNITS = new Map(
  Object.entries({
    m: 1,
    mm: 1e-3,
    um: 1e-6,
    μm: 1e-6,
    nm: 1e-9,
    Å: 1e-10,
    pm: 1e-12,
    fm: 1e-15,
    s: 1,
    ms: 1e-3,
    us: 1e-6,
    μs: 1e-6,
    ns: 1e-9,
    ps: 1e-12,
    fs: 1e-15,
    as: 1e-18,
    kg: 1,
    J: 1,
    Js: 1,
    meV: 1e-3 * ELECTRON_VOLT,
    eV: ELECTRON_VOLT,
    keV: 1e3 * ELECTRON_VOLT,
    MeV: 1e6 * ELECTRON_VOLT,
    eVs: ELECTRON_VOLT,
  }),
);

/** Digits, then perhaps a power of ten, then perhaps a unit. */
const MEASURE = /^(-?\d+(?:\.\d+)?)(?:e([+-]?\d+)|\s*[x×*·]\s*10\^[({]?([+-]?\d+)[)}]?)?\s*([\p{L}\s·*]*)$/iu;
const BRACKETED = /^[[(](.*)[\])]$/;
/** Two ends. A comma between digits may be a decimal one, so it does not count. */
const ENDS = /^([^,]+?)(?:(?<!\d),|,(?!\d)|\sto\s)([^,]+)$/;

function inSiUnits(text: string): string | undefined {
  // The micro and ångström signs become their letters. Superscripts would become digits, so they are marked first.
  const plain = text
    .replace(/[⁻⁰¹²³⁴-⁹]+/, "^$&")
    .normalize("NFKC")
    .replaceAll("−", "-");
  const match = MEASURE.exec(plain.trim());
  if (!match) return undefined;
  const [, digits, exponent, power, unit] = match;
  const size = unit ? UNITS.get(unit.replace(/[\s·*]/g, "")) : 1;
  const value = Number(`${digits}e${exponent ?? power ?? 0}`) * (size ?? NaN);
  return Number.isFinite(value) && (unit || power) ? quantityText(toDigits(value, 12)) : undefined;
}

/** For a refused box that holds a number with a unit, or with x for "times". */
export function slipInNumber(text: string): Fault | undefined {
  const offer = inSiUnits(text);
  if (offer === undefined) return undefined;
  return { message: `Write a plain number, with no unit. In SI units this is ${offer}.`, offers: [offer] };
}

/** The same for the window, which may also be two ends that lack their square brackets. */
export function slipInWindow(text: string): Fault | undefined {
  const ends = ENDS.exec(text.trim().replace(BRACKETED, "$1"))?.slice(1);
  if (!ends) return slipInNumber(text);
  const offer = `[${ends.map((end) => inSiUnits(end) ?? end.trim()).join(", ")}]`;
  const withoutSpaces = (written: string): string => written.replace(/\s/g, "");
  if (withoutSpaces(offer) === withoutSpaces(text)) return undefined;
  return { message: `Write the two ends in square brackets, with no units: ${offer}.`, offers: [offer] };
}
