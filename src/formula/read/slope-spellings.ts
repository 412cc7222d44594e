// The ways in which people write the one derivative that a heat problem's driver may hold: u's first, in space.
import type { Reading } from "./scope.ts";
import { spellingsOf } from "./parameter-names.ts";
import { hasLetteredAxes } from "./vocabulary.ts";
import type { Word } from "./word.ts";

const raw = String.raw;
const U = raw`(?:\\?[pP]si|[uUψΨY])`;
const AXIS = raw`(x_?\d+|x_\{\s*\w+\s*\}|x_[a-z]|x[₀-₉]+|[xyzX])`;
const SUBSCRIPT = raw`(?:_${AXIS}|_\{\s*${AXIS}\s*\}|(ₓ))`;
const D = raw`(?:\\(?:mathrm|text|rm)\s*\{d\}|\\partial|[dD∂])`;
const END = raw`(?![a-zA-Z\d_'′″ₓₜ])`;
/** In du/dx^2 and ∂ₓu^2, nothing says what the power belongs to. */
const NO_POWER = raw`(?!\s*(?:\.?\^|\*\*|[²³]))`;
const BRACKETED = raw`\s*(?:\\left)?[([]\s*${U}\s*(?:\\right)?[)\]]`;
const OPERAND = raw`(?:${BRACKETED}|\s*${U}${END}${NO_POWER})`;
const FRACTION = (top: string): string => raw`\\[dt]?frac\s*\{\s*${top}\s*\}\s*\{\s*${D}\s*${AXIS}\s*\}`;

const SPELLINGS = [
  // u_x, and the u_xu of Burgers' equation
  raw`${U}${SUBSCRIPT}(?=u?${END})`,
  // du/dx
  raw`${D}${OPERAND}\s*/\s*${D}\s*${AXIS}${END}${NO_POWER}`,
  raw`\(${D}\s*${U}\)\s*/\s*\(${D}\s*${AXIS}\)${NO_POWER}`,
  FRACTION(raw`${D}\s*${U}`),
  // ∂ₓu, d/dx u and Dx(u)
  raw`(?:${D}${SUBSCRIPT}|${D}\s*/\s*${D}\s*${AXIS}|${FRACTION(D)})${OPERAND}`,
  raw`${D}${AXIS}${BRACKETED}`,
  // D[u, x] and diff(u, x)
  raw`(?:D|diff)[([]\s*${U}\s*,\s*${AXIS}\s*[)\]]`,
  // The whole gradient, which names no axis.
  raw`(?:∇|\\nabla|grad(?:ient)?)(?:_x)?${OPERAND}|${U}['′]${END}`,
];
const SLOPE = new RegExp(SPELLINGS.join("|"), "y");

export interface Slope {
  word: Word;
  length: number;
}

/** The derivative that starts at `at`, if there is one and no word of it is a declared name. */
export function slopeAt(text: string, at: number, { dimension, declared }: Reading): Slope | undefined {
  SLOPE.lastIndex = at;
  const match = SLOPE.exec(text);
  if (!match) return undefined;
  const [written, ...groups] = match;
  const names = spellingsOf([...declared.keys()]);
  const words = [written, ...written.split(/[^\p{L}\d_]/u), ...written.split(/\P{L}/u)];
  if (words.some((word) => names.has(word))) return undefined;
  return { word: along(groups.find(Boolean)?.normalize("NFKC"), dimension), length: written.length };
}

function along(axis: string | undefined, dimension: number): Word {
  const digits = axis && /\d+/.exec(axis)?.[0];
  if (digits) return { kind: "slope", index: Number(digits) - 1 };
  if (axis !== "y" && axis !== "z") return { kind: "name", name: "Z", alongX: /^x$/i.test(axis ?? "") };
  return { kind: "slope", index: hasLetteredAxes(dimension) ? "xyz".indexOf(axis) : -1 };
}

/** The text with empty brackets in place of each such derivative. Everything else keeps its position. */
export function withoutSlopes(text: string, reading: Reading): string {
  let rest = "";
  while (rest.length < text.length) {
    const slope = slopeAt(text, rest.length, reading);
    rest += slope ? "()".padEnd(slope.length) : text[rest.length];
  }
  return rest;
}
