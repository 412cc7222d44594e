// Patterns of tokens that are more often a slip than the product that they spell.
import type { Span } from "../error.ts";
import type { Reading } from "./scope.ts";
import type { Token } from "./tokenize.ts";
import { lookUp } from "./vocabulary.ts";

export interface Slip extends Span {
  looksLike?: string;
  advice: string;
}

/** A formula's tokens, with a letter for each so that a pattern of them is a regular expression. */
interface Line {
  tokens: Token[];
  reading: Reading;
  shape: string;
  spellings: string[];
}

/** Looks at the token at `n`, and at what follows it. */
type Rule = (line: Line, n: number) => Slip | undefined;

const NAME_LETTERS = { x: "x", t: "x", T: "T", d: "d", nu: "c", i: "i", e: "e", pi: "p", u: "u", Z: "c" };
const AS_PRODUCT = "If you meant the product, write it with *.";
const AS_CONSTANT = "If it is a constant of yours, declare it under parameters.";

/** x: a coordinate or t. c: a constant. p: pi. f: a function. 0: a number. T, d, i, e, u and symbols: themselves. */
function letterOf(token: Token): string {
  if (token.kind === "name") return NAME_LETTERS[token.name];
  if (token.kind === "number") return token.imaginary ? "i" : "0";
  if (token.kind !== "symbol")
    return { coordinate: "x", slope: "c", declared: "c", function: "f", superscript: "²", end: "." }[
      token.kind
    ];
  return token.symbol.length > 1 ? "?" : token.symbol.replace("[", "(").replace("]", ")");
}

const spanOf = ({ tokens }: Line, n: number, count: number): Span => ({
  start: tokens[n].start,
  end: tokens[n + count - 1].end,
});

const touchesNext = ({ tokens }: Line, n: number): boolean => tokens[n]?.end === tokens[n + 1]?.start;

const functionAt = ({ tokens }: Line, n: number): string => {
  const token = tokens[n];
  return token.kind === "function" ? token.name : "";
};

/** How many tokens from `n` on have this shape, or 0. */
const matched = ({ shape }: Line, n: number, pattern: RegExp): number =>
  pattern.exec(shape.slice(n))?.[0].length ?? 0;

/** Do the letters of this token run on into those of the next? */
const runsOn = (line: Line, n: number): boolean =>
  touchesNext(line, n) && [n, n + 1].every((k) => /^[a-zA-Z]\w*$/.test(line.spellings[k]));

/** People write i before variables, u last, e only under a power, d apart, and no letter twice. */
const word: Rule = (line, n) => {
  if (runsOn(line, n - 1) || !runsOn(line, n)) return undefined;
  let count = 1;
  while (runsOn(line, n + count - 1)) count++;
  const pieces = line.spellings.slice(n, n + count);
  const shape = line.shape.slice(n, n + count);
  const after = line.shape[n + count];
  const repeats = pieces.some((piece, k) => {
    const first = pieces.indexOf(piece, shape.lastIndexOf("f", k) + 1);
    return first >= 0 && first < k && shape[k] !== "u";
  });
  const disordered =
    /d|e.|[xTu][^f]*i|u[^f]*[xT]/.test(shape) || (shape.endsWith("e") && !"^²".includes(after));
  // In xreal and uabs, the function's name is a suffix.
  const suffix = /^(?:re|im|abs|conj|arg|sum|mean|square)$/.test(functionAt(line, n + count - 1));
  const labelled = /[xTu]f$/.test(shape) && ("+-".includes(after) || (suffix && !"({".includes(after)));
  if (!(repeats || disordered || labelled)) return undefined;
  return { ...spanOf(line, n, count), looksLike: "one name", advice: `${AS_CONSTANT} ${AS_PRODUCT}` };
};

/** u(x), u(x-1), V(x), x(t), Ai(x) and e(ix). */
const call: Rule = (line, n) => {
  if (line.shape[n - 1] === "^") return undefined;
  const count =
    matched(line, n, /^(?:[xTdcu]\(-?[xTu]\)|u\((?:-?0|x[+-][0cxT])\)|e\([^()]*\))/) ||
    (runsOn(line, n) ? matched(line, n, /^ci\(-?x\)/) : 0);
  if (!count) return undefined;
  const advice =
    line.shape[n] === "u"
      ? "Write u alone: the driver has only the wave’s value at the same t and x."
      : "Only the built-in functions take arguments, so write yours out.";
  return { ...spanOf(line, n, count), looksLike: "a function’s value", advice: `${advice} ${AS_PRODUCT}` };
};

/** u0 and E0 as version 1 reads them, and pi2. But i2x is a product. */
const numbered: Rule = (line, n) => {
  if (!matched(line, n, /^[xTdceuip]0/) || !touchesNext(line, n)) return undefined;
  if (!/^\d/.test(line.spellings[n + 1]) || /^[\\\d]/.test(line.spellings[n])) return undefined;
  const unit = line.shape[n] === "i" || (line.shape[n] === "p" && matched(line, n + 2, /^[xTcif(]/));
  if (unit && line.spellings[n + 1] !== "0") return undefined;
  return { ...spanOf(line, n, 2), looksLike: "one name", advice: `${AS_CONSTANT} For a power, write ^.` };
};

/** 1e, 2e-x, 1e^-3, Fortran's 1d-3, and 3 x 10^8. */
const powerOfTen: Rule = (line, n) => {
  const [mantissa, , third] = line.spellings.slice(n, n + 3);
  const touching = touchesNext(line, n);
  const count =
    (touching ? matched(line, n, /^0e(?![\^²])(?:[+-][0xTc])?/) : 0) ||
    (touching && mantissa === "1" ? matched(line, n, /^0e\^(?:[+-]?0|[({][+-]?0[)}])/) : 0) ||
    (touching && /^1$|\./.test(mantissa) && touchesNext(line, n + 1) && touchesNext(line, n + 2)
      ? matched(line, n, /^0d[+-]0/)
      : 0) ||
    (third === "10" ? matched(line, n, /^0x0(?:\^-?0|²)?/) : 0);
  if (!count) return undefined;
  const advice = `Write a power of ten as 2e-3 or 2*10^(-3). ${AS_PRODUCT}`;
  return { ...spanOf(line, n, count), looksLike: "a power of ten", advice };
};

/** D, E and U are d, e and u, where a physicist means a diffusion constant, an energy and a potential. */
const capital: Rule = (line, n) => {
  const { shape, spellings } = line;
  const isSlip =
    (spellings[n] === "D" && shape[n] === "d" && /[a-z]/.test(spellings.join(""))) ||
    (spellings[n] === "E" && shape[n] === "e" && shape[n + 1] !== "^") ||
    (spellings[n] === "U" && shape[n] === "u" && spellings.some((s, k) => shape[k] === "u" && s !== "U"));
  return isSlip
    ? { ...spanOf(line, n, 1), advice: `${AS_CONSTANT} If not, write it in lower case.` }
    : undefined;
};

/** x_c is x, since any letter may be the index of a sum. So x_i − x_j is 0. */
const subscripted: Rule = (line, n) => {
  const indexOf = (k: number): string | undefined =>
    line.shape[k] === "x" ? /^x_\{?\s*([a-z])/i.exec(line.spellings[k])?.[1] : undefined;
  if (!indexOf(n)) return undefined;
  const before = line.tokens.slice(0, n).map((_, k) => k);
  const sum = before.findLast((k) => /^(?:sum|prod|mean|min|max|norm)$/.test(functionAt(line, k)));
  const isIndex =
    sum !== undefined && before.slice(sum).every((k) => (indexOf(k) ?? indexOf(n)) === indexOf(n));
  if (isIndex) return undefined;
  return { ...spanOf(line, n, 1), advice: `A letter under x can only be a sum’s one index. ${AS_CONSTANT}` };
};

/** Asin(x) is the arcsine, even where A is declared. */
const swallowed: Rule = (line, n) => {
  const spelling = line.spellings[n];
  if (line.shape[n] !== "f" || lookUp(spelling.slice(1))?.kind !== "function") return undefined;
  if (!line.reading.declared.has(spelling[0]) && !/^A(?:sin|cos|tanh)$/.test(spelling)) return undefined;
  const count = matched(line, n, /^f(?:\([^()]*\))?/);
  const advice = `Write ${spelling[0]}*${spelling.slice(1)} for the product, or arc${spelling.slice(1)} for the inverse.`;
  return { ...spanOf(line, n, count), advice };
};

/** In imx, 2im(x-t) and rex, a part is taken of what is real already. */
const partOfReal: Rule = (line, n) => {
  const spelling = line.spellings[n].toLowerCase();
  if (line.shape[n] !== "f" || (spelling !== "im" && spelling !== "re")) return undefined;
  const { declared, later } = line.reading;
  const signed = later && line.spellings[n] === "im" ? 0 : matched(line, n, /^f[+-]./);
  const hidesName = spelling === "im" && runsOn(line, n) && (declared.has("m") || declared.has("mu"));
  const count =
    signed ||
    matched(line, n, /^f(?:[0xTcp]+|\([-+*/0xTcp]+\))/) ||
    (runsOn(line, n) ? matched(line, n, hidesName ? /^f./ : /^fi[xTcp]*/) : 0);
  const isReal = (token: Token): boolean => token.kind !== "declared" || token.value.kind === "parameter";
  if (!count || !line.tokens.slice(n, n + count).every(isReal)) return undefined;
  const advice =
    spelling === "im"
      ? "That is an imaginary part. For the imaginary unit, write i*."
      : `That is a real part. ${AS_PRODUCT}`;
  return { ...spanOf(line, n, count), advice };
};

/** log10 x, sech2 x and exp^(ix) sech(x): what follows the name is not taken as part of it. */
const misplacedArgument: Rule = (line, n) => {
  const name = functionAt(line, n);
  if (name === "exp" && line.shape[n + 1] === "^") {
    const count = matched(line, n, /^f\^(?:[({][^(){}]*[)}]|-?.)f?(?:\([^()]*\)|[^.(])?/);
    return { ...spanOf(line, n, count), advice: "Write exp(…) or e^(…)." };
  }
  if (!name || name === "sqrt" || !touchesNext(line, n) || !matched(line, n, /^f0[xu]/)) return undefined;
  const digits = line.spellings[n + 1];
  const isSlip =
    name === "log" ? digits === "2" || digits === "10" : digits === "2" && !touchesNext(line, n + 1);
  return isSlip ? { ...spanOf(line, n, 3), advice: "Put the function’s argument in brackets." } : undefined;
};

/** In one dimension max(x - K) is x − K, where a payoff was probably meant. */
const loneArgument: Rule = (line, n) => {
  const name = functionAt(line, n);
  if (line.reading.dimension > 1 || !/^m(?:ax|in)/.test(name)) return undefined;
  const count = matched(line, n, /^f\((?:[^(),]|\([^()]*\))+-(?:[^(),]|\([^()]*\))+\)/);
  const advice = `With one argument, ${name} runs over the coordinates, and there is only one. To compare with 0, write ${name}(…, 0).`;
  return count ? { ...spanOf(line, n, count), advice } : undefined;
};

/** In two or three dimensions, a heat problem's driver still reads if the equation is changed. */
const capitalAxis: Rule = (line, n) => {
  const { reading, spellings, tokens } = line;
  const isAxis = tokens[n].kind === "coordinate" && /^[YZ]$/.test(spellings[n]);
  if (!reading.version3 || !reading.allowsU || !isAxis || spellings.includes("X")) return undefined;
  const advice =
    "Y is u and Z is its slope only if the equation is heat. For the coordinate, write it in lower case.";
  return { ...spanOf(line, n, 1), advice };
};

/** Where two rules find the same letters, the earlier has the better advice. */
const RULES = [
  swallowed,
  word,
  partOfReal,
  powerOfTen,
  call,
  numbered,
  subscripted,
  misplacedArgument,
  capital,
  loneArgument,
  capitalAxis,
];

export function findSlips(text: string, tokens: Token[], reading: Reading): Slip[] {
  const spellings = tokens.map(({ start, end }) => text.slice(start, end));
  const line = { tokens, reading, spellings, shape: tokens.map(letterOf).join("") };
  return RULES.flatMap((rule) => tokens.flatMap((_, n) => rule(line, n) ?? []));
}
