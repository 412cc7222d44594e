import { FormulaError, replaceSpan, type Span } from "../error.ts";
import { greekWord } from "./greek.ts";
import { INFINITY } from "./notation.ts";
import { faultOfName, IDENTIFIER } from "./parameter-names.ts";
import { deltaError, functionError, hasAdvice } from "./unknown-function.ts";
import { nearestWord } from "./vocabulary.ts";

const WORD = new RegExp(`^\\\\?${IDENTIFIER}(?:(?<=_)\\{\\w+\\})?`, "u");
/** What follows a function's name: a bracket, perhaps after a power, or a bare argument. */
const ARGUMENT = /^(?:\^\{?\d\}?|[²³])?\s*(?:[([{]|\\left)|^ +[\p{L}\d]/u;
/** Beyond three plain letters, a word is as likely to be a slip as a constant. */
const LONG_WORD = /^[a-zA-Z]{4,}$/;

export function infinityError(span: Span): FormulaError {
  return new FormulaError(
    'A formula cannot be infinite. For hard walls, set boundary to "dirichlet" and put the ends of the window at the walls.',
    span,
  );
}

/** The error for a word with no meaning. It takes in the word's digits and subscript, as in V0 and k_{0}. */
export function unknownWord(text: string, letters: string, found: Span): FormulaError {
  const typed = WORD.exec(text.slice(found.start))?.[0] ?? "";
  const whole = typed.length > found.end - found.start;
  const span = whole ? { start: found.start, end: found.start + typed.length } : found;
  const word = whole ? typed.replace(/[\\{}]/g, "") : letters;
  if (INFINITY.test(word)) return infinityError(span);

  // The constant in ik0x is k0.
  const constant = /^i([^ij]\d*)[xt]$/.exec(word)?.[1] ?? word;
  const name = faultOfName(constant) ? undefined : constant;
  const delta = deltaError(text, word, span, name);
  if (delta) return delta;
  const mayBeSlip = word.length > 2 && !greekWord(word) && ARGUMENT.test(text.slice(span.end));
  const nearest = mayBeSlip && constant === word ? nearestWord(word) : undefined;
  const asFunction = constant === word ? functionError(text, word, span, name) : undefined;
  if (nearest && !hasAdvice(word)) {
    const offers = [replaceSpan(text, span, nearest)];
    const kind = asFunction ? "function" : "name";
    return new FormulaError(`“${word}” is an unknown ${kind}. Did you mean ${nearest}?`, span, offers, name);
  }
  if (asFunction) return asFunction;
  if (!name) return new FormulaError(`“${word}” is an unknown name.`, span);

  const advice = "declare it under parameters.";
  if (/^[xt]?j[xt]?$/.test(word)) {
    const message = `${word} has no value. The imaginary unit is i, or 1j. If it is a constant, ${advice}`;
    return new FormulaError(message, span, [replaceSpan(text, span, word.replace("j", "i"))], name);
  }
  if (name === "y" || name === "z") {
    const dimensions = name === "y" ? "2 or 3" : "3";
    const message = `${name} has no value. It is a coordinate only when d is ${dimensions}. If it is a constant, ${advice}`;
    return new FormulaError(message, span, [], name);
  }
  if (/^(?:Y|Z\d*)$/.test(name)) {
    const meaning = name === "Y" ? "u" : "the slope of u";
    const message = `${name} has no value. It is ${meaning} only in the driver of a heat problem. If it is a constant, ${advice}`;
    return new FormulaError(message, span, [], name);
  }
  const message =
    LONG_WORD.test(name) && !greekWord(name)
      ? `“${name}” is an unknown name. If it is a constant, ${advice}`
      : `${name} has no value. Put a number in its place, or ${advice}`;
  return new FormulaError(message, span, [], name);
}
