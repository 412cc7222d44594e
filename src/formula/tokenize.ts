import { ambiguity, FormulaError, replaceSpan, type Span } from "./error.ts";
import {
  AXIS_ARGUMENT,
  COMMENT,
  FRACTIONS,
  IGNORED,
  LETTERS,
  PREAMBLE,
  STYLED_WORD,
  SUM_LIMITS,
  SYMBOLS,
} from "./notation.ts";
import { readNumeral } from "./numeral.ts";
import { lookUp, nearestWord, splitWords, type Word } from "./vocabulary.ts";

type Content =
  | Word
  | { kind: "number"; value: number; imaginary?: boolean }
  | { kind: "coordinate"; index: number }
  | { kind: "superscript"; value: number }
  | { kind: "symbol"; symbol: string }
  | { kind: "end" };
export type Token = Content & Span;

/** Cut a formula into tokens, each with its place in the text as typed. */
export function tokenize(text: string, dimension: number): Token[] {
  const tokens: Token[] = [];
  // For each open bracket: does a comma inside it separate arguments?
  const brackets: boolean[] = [];
  let at = PREAMBLE.exec(text)?.[0].length ?? 0;

  const look = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    return pattern.exec(text);
  };
  const ahead = (length: number): Span => ({ start: at, end: at + length });
  const push = (content: Content, length: number): true => {
    tokens.push({ ...content, ...ahead(length) });
    at += length;
    return true;
  };
  const pushWord = (spelling: string, length: number): true => {
    const word = lookUp(spelling);
    if (!word) throw unknownWord(text, spelling, ahead(length));
    push(word, length);
    const limits = word.name === "sum" ? look(SUM_LIMITS) : null;
    const upper = limits?.[1] ?? limits?.[2] ?? "d";
    if (limits && upper !== "d" && Number(upper) !== dimension) {
      throw new FormulaError(
        `A sum runs over all d = ${dimension} components, and not to ${upper}.`,
        ahead(limits[0].length),
      );
    }
    at += limits?.[0].length ?? 0;
    return true;
  };
  const follows = (back: number, symbol: string): boolean => {
    const token = tokens.at(-back);
    return token?.kind === "symbol" && token.symbol === symbol;
  };

  function readNumber(): boolean {
    // LaTeX gives \frac12 one digit each.
    const digit = follows(1, "frac") || (follows(2, "frac") && tokens.at(-1)?.kind === "number");
    const digits = brackets.at(-1) ? /\d*(?:\.\d+)+|\d+/y : /\d*(?:\.\d+|(?<=\d),\d+)+|\d+/y;
    const mantissa = look(digit ? /\d/y : digits)?.[0];
    if (!mantissa) return false;
    const [tail, power, unit] =
      /^(?:\.(?![/^\d]|\*(?!\*)))?(?:(?:[eE]|\*\^)([+\-−]?\d+))?([jJ](?![a-zA-Z]))?/.exec(
        digit ? "" : text.slice(at + mantissa.length),
      ) ?? [""];
    const span = ahead(mantissa.length + tail.length);
    const numeral = readNumeral(mantissa + (power ? `e${power.replace("−", "-")}` : ""));
    if (numeral && "readings" in numeral) throw ambiguity(text, ahead(mantissa.length), numeral.readings);
    if (!numeral || !Number.isFinite(numeral.value)) {
      throw new FormulaError(`“${text.slice(span.start, span.end)}” is not a number.`, span);
    }
    return push({ kind: "number", value: numeral.value, imaginary: Boolean(unit) }, span.end - at);
  }

  function readSymbol(): boolean {
    // A LaTeX command runs to its last letter: \le is not the start of \left.
    const command = look(/\\[a-zA-Z]+/y)?.[0];
    const [spelling, symbol] =
      SYMBOLS.find(([s]) => (command ? s === command : text.startsWith(s, at))) ?? [];
    if (!spelling || !symbol) return false;
    const previous = tokens.at(-1);
    if ("([{".includes(symbol))
      brackets.push(previous?.kind === "function" && (previous.most > 1 || symbol === "["));
    if (")]}".includes(symbol)) brackets.pop();
    return push({ kind: "symbol", symbol }, spelling.length);
  }

  function readCoordinate(): boolean {
    const indexed = look(/x\s*\[+\s*\d+\s*\]+|x\(\d+\)/iy);
    if (indexed) {
      throw new FormulaError(
        "Tools count components from 0 or from 1. Write x1, x2, … here.",
        ahead(indexed[0].length),
      );
    }
    const component = look(/x_(?:[a-z]|\{\s*[a-z]\s*\})/iy);
    if (component) return pushWord("x", component[0].length);
    const match = look(/x(?:_?(\d+)|_\{\s*(\d+)\s*\}|([₀-₉]+))/iy);
    if (!match) return false;
    const index = Number((match[1] ?? match[2] ?? match[3]).normalize("NFKC")) - 1;
    return push({ kind: "coordinate", index }, match[0].length);
  }

  function readWords(): boolean {
    const styled = look(STYLED_WORD);
    if (styled) return pushWord(styled[1] ?? styled[2], styled[0].length);
    const command = look(/\\([a-zA-Z]+)|(log(?:10|2)|(?:ones|zeros)_like)(?=\s*[([])/iy);
    if (command) return pushWord(command[1] ?? command[2], command[0].length);
    const letters = look(/[a-zA-Z]+/y)?.[0];
    if (!letters) return false;
    const words = splitWords(letters);
    // "sine(x)" is a typing error, and not sin(e)·x.
    const called = /[([]/.test(text[at + letters.length] ?? "");
    if (!words || (called && words.slice(0, -1).some((word) => lookUp(word)?.kind === "function"))) {
      throw unknownWord(text, letters, ahead(letters.length));
    }
    for (const word of words) if (!readCoordinate()) pushWord(word, word.length);
    return true;
  }

  function readCharacter(): true {
    const raised = look(/[⁺⁻]?[⁰¹²³⁴-⁹]+/y)?.[0];
    if (raised) {
      return push(
        { kind: "superscript", value: Number(raised.normalize("NFKC").replace("−", "-")) },
        raised.length,
      );
    }
    const letters = look(/\p{Lm}+/uy)?.[0];
    if (letters) {
      const power = `^(${letters.normalize("NFKC")})`;
      throw new FormulaError(`Write raised letters as ${power}.`, ahead(letters.length), [
        replaceSpan(text, ahead(letters.length), power),
      ]);
    }
    const character = String.fromCodePoint(text.codePointAt(at) ?? 0);
    const value = FRACTIONS.get(character);
    if (value) return push({ kind: "number", value }, 1);
    if (/[\p{L}√∑]/u.test(character)) {
      const plain = character.normalize("NFKC");
      return pushWord(LETTERS.get(character) ?? LETTERS.get(plain) ?? plain, character.length);
    }
    throw new FormulaError(`“${character}” has no meaning in a formula.`, ahead(character.length));
  }

  function skip(): boolean {
    const skipped = look(COMMENT) ?? look(AXIS_ARGUMENT) ?? look(IGNORED);
    at += skipped?.[0].length ?? 0;
    return Boolean(skipped);
  }

  while (at < text.length) {
    if (!(skip() || readNumber() || readSymbol() || readCoordinate() || readWords())) readCharacter();
  }
  push({ kind: "end" }, 0);
  return tokens;
}

function unknownWord(text: string, word: string, span: Span): FormulaError {
  const nearest = word.length > 2 ? nearestWord(word) : undefined;
  if (nearest) {
    return new FormulaError(`“${word}” is an unknown name. Did you mean ${nearest}?`, span, [
      replaceSpan(text, span, nearest),
    ]);
  }
  const unknownLetters = [...word].filter((letter) => !lookUp(letter));
  if (word.length > 3 || unknownLetters.length !== 1)
    return new FormulaError(`“${word}” is an unknown name.`, span);
  if (unknownLetters[0] === "j") {
    return new FormulaError("j has no value. The imaginary unit is i, or 1j.", span, [
      replaceSpan(text, span, word.replace("j", "i")),
    ]);
  }
  const hint = "yz".includes(unknownLetters[0])
    ? "The coordinates are x1, x2, …"
    : "Put a number in its place.";
  return new FormulaError(`${unknownLetters[0]} has no value. ${hint}`, span);
}
