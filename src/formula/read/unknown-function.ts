// What to say of an unknown word that is used as a function.
import { FormulaError, replaceSpan, type Span } from "../error.ts";
import { greekWord } from "./greek.ts";

const OPENING = /^(?:\^\{?\d\}?|[²³])?\s*(?:\\left)?[([]/;
const DELTA = /^(?:delta|δ|dirac_?(?:delta)?)$/i;
/** Functions whose names are as short as a constant's. */
const SHORT_FUNCTION = /^(?:Bi|Si|Ci|Ei|rem|fix|tri|int|[jy][nv]|[HLPJ]_\w+)$/;
const LONG_WORD = /^[a-zA-Z]{4}/;
const VARIABLE = /^\s*[xyzrt]\s*$/;
/** Narrow beside most waves, and still within reach of a grid. */
const PEAK_WIDTH = 0.05;

/** What to write in place of some functions that people look for. */
const INSTEAD: [name: RegExp, advice: string][] = [
  [/^H_?(?:\d+|n)$/, "For a Hermite polynomial, write hermite(n, x)."],
  [/^(?:gamma|Γ)$/i, "For a whole number n, Γ(n) is factorial(n-1)."],
  [/^sinc$/i, "Write where(abs(x)>0, sin(x)/x, 1). The sinc of NumPy and MATLAB has pi*x for x."],
  [/^ceil(?:ing)?$/i, "Write -floor(-x)."],
  [/^(?:round|rint)$/i, "Write floor(x+1/2)."],
  [/^(?:rem|fmod)$/, "For positive numbers it is mod(a, b)."],
  [/^(?:theta|θ|step)$/i, "For a step, write heaviside(x) or (x>0)."],
  [/^(?:rect|unitbox|rectangularpulse)$/i, "For a box of width 1, write (abs(x)<1/2)."],
];

/** Is it a function in its own right, and so no slip for a word that is spelled much like it? */
export const hasAdvice = (word: string): boolean => INSTEAD.some(([pattern]) => pattern.test(word));

/** The text in the brackets that follow `at`, and where they end. Brackets that are not closed run to the end. */
function bracketsAfter(
  text: string,
  at: number,
): { inside: string; end: number; several: boolean } | undefined {
  const opening = OPENING.exec(text.slice(at))?.[0];
  if (!opening) return undefined;
  const start = at + opening.length;
  let several = false;
  let end = start;
  for (let depth = 1; end < text.length; end++) {
    depth += Number("([{".includes(text[end])) - Number(")]}".includes(text[end]));
    if (depth === 0) break;
    // The comma of 0,5 is a decimal point.
    several ||= depth === 1 && text[end] === "," && !/\d,\d/.test(text.slice(end - 1, end + 2));
  }
  return {
    inside: text
      .slice(start, end)
      .replace(/\\right$/, "")
      .trim(),
    end: end + 1,
    several,
  };
}

/** The error for a delta function, which offers a narrow Gaussian of area 1. `name` is the word as a parameter. */
export function deltaError(text: string, word: string, span: Span, name?: string): FormulaError | undefined {
  const brackets = DELTA.test(word) && word !== "Delta" ? bracketsAfter(text, span.end) : undefined;
  if (!brackets) return undefined;
  const argument = /^\w+$/.test(brackets.inside) ? brackets.inside : `(${brackets.inside || "x"})`;
  const peak = `exp(-(${argument}/${PEAK_WIDTH})^2)/(${PEAK_WIDTH}*sqrt(pi))`;
  const isWhole = span.start === 0 && brackets.end >= text.length;
  return new FormulaError(
    `A delta function has no values to compute with. Write a narrow peak of area 1, such as ${peak}, and narrow it until the answer stops changing.`,
    span,
    [replaceSpan(text, { start: span.start, end: brackets.end }, isWhole ? peak : `(${peak})`)],
    greekWord(word) ? name : undefined,
  );
}

/** The error for a word that is more likely a function than a constant times a bracket, as k(x-1) is. */
export function functionError(
  text: string,
  word: string,
  span: Span,
  name?: string,
): FormulaError | undefined {
  const brackets = bracketsAfter(text, span.end);
  if (!brackets) return undefined;
  const instead = INSTEAD.find(([pattern]) => pattern.test(word))?.[1];
  const isSurely =
    brackets.several || SHORT_FUNCTION.test(word) || (LONG_WORD.test(word) && !greekWord(word));
  if (!isSurely && !instead && !VARIABLE.test(brackets.inside)) return undefined;
  const advice = instead ?? "Write it out with the built-in functions.";
  const orElse = name && !brackets.several ? ` If it is a constant, declare it under parameters.` : "";
  return new FormulaError(
    `“${word}” is an unknown function. ${advice}${isSurely ? "" : orElse}`,
    span,
    [],
    isSurely ? undefined : name,
  );
}
