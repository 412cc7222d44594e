// Every word that a formula may hold, as NumPy, MATLAB, Mathematica and LaTeX spell it.
import { closest, distance } from "fastest-levenshtein";
import type { Scope } from "./scope.ts";
import { TEXTBOOK_WORDS } from "./textbook-words.ts";
import { lengthOf } from "./vectors.ts";
import type { Word } from "./word.ts";
import { binary, call, CORE_FUNCTIONS, DEFINED_FUNCTIONS, NAMES, name, number } from "../syntax.ts";
import type { Formula, FunctionName, Name } from "../syntax.ts";

const NAME_ALIASES: Record<string, Name> = { psi: "u" };

const FUNCTION_ALIASES: Record<string, FunctionName> = {
  ...{ ln: "log", absolute: "abs", fabs: "abs", sgn: "sign", real: "re", imag: "im", angle: "arg" },
  ...{ conjugate: "conj", bar: "conj", overline: "conj", total: "sum", cosec: "csc", cosech: "csch" },
  ...{ arcsin: "asin", arccos: "acos", arctan: "atan", arcsinh: "asinh", arccosh: "acosh", arctanh: "atanh" },
};

export const choose = (condition: Formula, yes: Formula, no: Formula): Formula =>
  binary("+", binary("*", condition, yes), binary("*", binary("-", number(1), condition), no));
/** NumPy gives the step's value at 0 as a second argument. */
const step = (x: Formula, ...[atZero]: Formula[]): Formula =>
  atZero
    ? choose(binary(">", x, number(0)), number(1), binary("*", step(x), atZero))
    : binary(">=", x, number(0));
const raise = (a: Formula, b: Formula): Formula => binary("^", a, b);
const max = (a: Formula, b: Formula): Formula => choose(binary(">", a, b), a, b);
const min = (a: Formula, b: Formula): Formula => choose(binary("<", a, b), a, b);

/** Shorthands, which are written out as they are read. */
const SHORTHANDS: Record<string, (...args: Formula[]) => Formula> = {
  ...{ pow: raise, power: raise, max, maximum: max, min, minimum: min, where: choose },
  ...{ heaviside: step, heavisidetheta: step, unitstep: step },
  ones_like: (z) => raise(z, number(0)),
  zeros_like: (z) => binary("*", number(0), z),
  boole: (condition) => condition,
  square: (z) => raise(z, number(2)),
  mean: (z) => binary("/", call("sum", z), name("d")),
};

const WORDS = new Map<string, Word>();
for (const name of NAMES) WORDS.set(name, { kind: "name", name });
for (const [alias, name] of Object.entries(NAME_ALIASES)) WORDS.set(alias, { kind: "name", name });
for (const name of [...CORE_FUNCTIONS, ...DEFINED_FUNCTIONS, "sum"] as const) {
  WORDS.set(name, { kind: "function", name, fewest: 1, most: 1, build: (z) => call(name, z) });
}
for (const [alias, name] of Object.entries(FUNCTION_ALIASES)) WORDS.set(alias, WORDS.get(name) as Word);
for (const [name, build] of Object.entries(SHORTHANDS)) {
  WORDS.set(name, {
    kind: "function",
    name,
    fewest: build.length,
    most: build === step ? 2 : build.length,
    build,
  });
}

/** The words that format version 2 added. */
const LATER_WORDS = new Map<string, Word>();
const atan2 = (y: Formula, x: Formula): Formula => call("arg", binary("+", x, binary("*", name("i"), y)));
const LATER_FUNCTIONS: Record<string, (...args: Formula[]) => Formula> = {
  ...{ atan2, arctan2: atan2 },
  prod: (z) => call("prod", z),
  erf: (z) => call("erf", z),
  erfc: (z) => call("erfc", z),
  abs2: (z) => raise(call("abs", z), number(2)),
  sinpi: (z) => call("sin", binary("*", name("pi"), z)),
  cospi: (z) => call("cos", binary("*", name("pi"), z)),
  // One piece. The parser reads the lists, and joins the pieces.
  piecewise: choose,
};
for (const [name, build] of Object.entries(LATER_FUNCTIONS)) {
  LATER_WORDS.set(name, { kind: "function", name, fewest: build.length, most: build.length, build });
}

/** MATLAB and SciPy may give the mean and the standard deviation too. */
function normcdf(z: Formula, mean?: Formula, deviation?: Formula): Formula {
  const centred = mean ? binary("-", z, mean) : z;
  return call("normcdf", deviation ? binary("/", centred, deviation) : centred);
}
export const NORMAL_CDF: Word = { kind: "function", name: "normcdf", fewest: 1, most: 3, build: normcdf };

/** The words that format version 3 added. A parameter may have one of these names. */
export const VERSION_3_WORDS = new Map<string, Word>([
  ["state", { kind: "function", name: "state", fewest: 1, most: 1, build: (n) => call("state", n) }],
  ["normcdf", NORMAL_CDF],
  ["ndtr", NORMAL_CDF],
  ...Object.entries(TEXTBOOK_WORDS),
  ["norm", { kind: "function", name: "norm", fewest: 1, most: 1, build: lengthOf }],
]);

export const LONGEST_WORD = Math.max(...[...WORDS.keys(), ...LATER_WORDS.keys()].map((word) => word.length));

/** A word of any version. Letter case matters only for t and T. */
export function lookUp(spelling: string): Word | undefined {
  return lookUpInVersion1(spelling) ?? LATER_WORDS.get(spelling.toLowerCase());
}

function lookUpInVersion1(spelling: string): Word | undefined {
  return WORDS.get(spelling) ?? WORDS.get(spelling.toLowerCase());
}

export const isFunctionName = (name: string): boolean =>
  (WORDS.get(name) ?? LATER_WORDS.get(name))?.kind === "function";

export interface Vocabulary {
  lookUp: (spelling: string) => Word | undefined;
}

export const VERSION_1_VOCABULARY: Vocabulary = { lookUp: lookUpInVersion1 };

/** Are the coordinates also called x, y and z? */
export const hasLetteredAxes = (dimension: number): boolean => dimension === 2 || dimension === 3;

const HEAT_WORDS = new Map<string, Word>([
  ["Y", { kind: "name", name: "u" }],
  ["Z", { kind: "name", name: "Z" }],
]);

export function vocabularyIn({ dimension, allowsZ, version3 }: Scope): Vocabulary {
  const axes = hasLetteredAxes(dimension) ? ["x", "y", "z"].slice(0, dimension) : [];
  return {
    lookUp(spelling) {
      if (allowsZ && HEAT_WORDS.has(spelling)) return HEAT_WORDS.get(spelling);
      const index = axes.indexOf(spelling.toLowerCase());
      if (index > 0) return { kind: "coordinate", index };
      return lookUp(spelling) ?? (version3 ? VERSION_3_WORDS.get(spelling.toLowerCase()) : undefined);
    },
  };
}

/** Cut a run of letters such as "isinx" into known words, longest first. */
export function splitWords(letters: string, vocabulary: Vocabulary): string[] | undefined {
  const from: (string[] | undefined)[] = [];
  from[letters.length] = [];
  for (let start = letters.length - 1; start >= 0; start--) {
    for (let end = Math.min(letters.length, start + LONGEST_WORD); end > start && !from[start]; end--) {
      const word = letters.slice(start, end);
      const rest = from[end];
      if (rest && vocabulary.lookUp(word)) from[start] = [word, ...rest];
    }
  }
  return from[0];
}

// The first of equally near words wins, so the functions of everyday use come before the rest.
const SUGGESTIONS = [...WORDS.keys(), ...LATER_WORDS.keys(), "hermite", "factorial"].filter(
  (word) => word.length > 2,
);

export function nearestWord(letters: string): string | undefined {
  const nearest = closest(letters.toLowerCase(), SUGGESTIONS);
  return distance(letters.toLowerCase(), nearest) <= (letters.length > 4 ? 2 : 1) ? nearest : undefined;
}
