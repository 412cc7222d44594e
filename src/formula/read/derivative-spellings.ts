// The ways in which people write a derivative. Some can be read as products, since d is the dimension.
import type { Span } from "../error.ts";
import { spellingsOf } from "./parameter-names.ts";

const raw = String.raw;
const WAVE = raw`(?:\\?[pP]si|[uUψΨ])`;
const AXIS = raw`(?:x_?\d+|[xyztXYZ])`;
const SUBSCRIPT = raw`(?:_(?:${AXIS}|r)+|_\{[\s,]*(?:(?:${AXIS}|r)\s*)+\}|[ₓₜ]+)`;
const D = raw`(?:\\(?:mathrm|text|rm)\s*\{d\}|[dD])`;
const ORDER = raw`(?:\^\{?\d\}?|\*\*\d|[²³\d])?`;
const BRACKETS = raw`(?:\s*(?:\\left)?[([](?:[^()[\]]|[([][^()[\]]*[)\]])*[)\]])`;
const OPERAND = raw`(?:\s*${WAVE}(?![a-zA-Z])|${BRACKETS})`;
const END = raw`(?![a-zA-Z\d_])`;
const OPERATORS =
  "partial|nabla|grad(?:ient)?|lapl?(?:ace|acian)?|del2?|div(?:ergence)?|curl|diff|deriv(?:ative)?|jacobian|hessian";

/** Spellings with a mark or a word of their own. */
const EXPLICIT = [
  // du/dx, d/dx, (d^2 u)/(dx^2)
  raw`${D}${ORDER}${OPERAND}?\s*\)?\s*/\s*\(?\s*${D}\s*(?:${AXIS}|\(${AXIS}\))${ORDER}`,
  raw`\\[dt]?frac\s*\{\s*${D}${ORDER}(?:[^{}]|\{\w*\})*\}\s*\{\s*${D}\s*${AXIS}${ORDER}\s*\}`,
  // u_x, D_x u
  raw`${WAVE}${SUBSCRIPT}${WAVE}?${END}`,
  raw`[YZ]_(?:[xyz]+|\{[xyz\s]+\})${END}`,
  raw`${D}${SUBSCRIPT}${ORDER}(?:${OPERAND}|${END})`,
  // \partial_x u, grad(u), u.diff(x), Δu
  raw`[\\.]?(?:${OPERATORS}|Grad|Lap(?:lacian)?|Div|Curl|Diff|Derivative)${SUBSCRIPT}?${ORDER}(?:_?${OPERAND}|${END})`,
  raw`(?:\\?Delta|Δ)(?:${OPERAND}|\s*$)|Δ\s*\*${OPERAND}`,
  raw`\\(?:d?dot|p?dv)(?![a-zA-Z])`,
];

/** Spellings made only of letters that may each be a factor: Dx(u), dudx, d2u, D[u, x], uxx. */
const RUN_TOGETHER = [
  raw`(?:${D}${ORDER}(?:${AXIS}+${WAVE}?|${WAVE}${AXIS}*)\d?){1,4}${END}${BRACKETS}?`,
  raw`D${ORDER}(?=\s*[([])${BRACKETS}`,
  raw`d${ORDER}[([]\s*${WAVE}\s*(?:,[^()[\]]*)?[)\]]`,
  raw`${WAVE}${AXIS}+${END}`,
];

/** Marks that are a derivative whatever comes before them. */
const MARKS = raw`[∂∇∆]${SUBSCRIPT}?${ORDER}${OPERAND}?|(?:${WAVE}|\b[a-zA-Z]{3,}|\b[a-zA-Z]+${BRACKETS}|(?<=[)\]]))(?:['′″’\u0307\u0308]+|\^\{?\\prime)|\\(?:partial|nabla)`;

/** Where the text has what looks like a derivative, in order. A declared name is never one, unless it is applied to u. */
export function findDerivatives(text: string, declared: readonly string[] = []): Span[] {
  const spellings = [...spellingsOf(declared).keys()];
  // Factors may touch it, as in iu_x and xdy(u), but the ux of "flux" is no derivative.
  const factors = ["[ixyzu]", "nu", "pi", ...declared.filter((name) => /^\w+$/.test(name))].join("|");
  const start = raw`(?<=(?:^|[^a-zA-Z\\_])(?:${factors}){0,3})(?<!n(?=u))`;
  const find = (pattern: string): Span[] =>
    [...text.matchAll(new RegExp(pattern, "g"))].map(({ index, 0: match }) => ({
      start: index,
      end: index + match.length,
    }));
  const isDeclared = (from: number, to: number): boolean =>
    spellings.some((spelling) => {
      const at = text.lastIndexOf(spelling, from);
      return at >= 0 && at + spelling.length >= to;
    });
  const written = (span: Span): string => text.slice(span.start, span.end);
  const isApplied = (span: Span): boolean => new RegExp(raw`[([]\s*${WAVE}\s*[,)\]]`).test(written(span));
  const firstWord = (span: Span): number =>
    /^\\?(?:[a-zA-Z]+(?:_\w)?|.)/.exec(written(span))?.[0].length ?? 1;

  const spans = [
    ...find(`${start}(?:${EXPLICIT.join("|")})`).filter(
      (span) => isApplied(span) || !isDeclared(span.start, span.start + firstWord(span)),
    ),
    ...find(`${start}(?:${RUN_TOGETHER.join("|")})`).filter(
      (span) => isApplied(span) || !isDeclared(span.start, span.start + 1),
    ),
    ...find(MARKS),
  ];
  return spans.sort((a, b) => a.start - b.start || b.end - a.end);
}
