import { DeclaredNames } from "./declared-names.ts";
import { ambiguity, FormulaError, NeedsVersion3, replaceSpan, type Span } from "../error.ts";
import {
  AIRY_SPELLING,
  ARROW,
  AXIS_ARGUMENT,
  COMMENT,
  FRACTIONS,
  IGNORED,
  LAMBDA,
  LATER_SYMBOLS,
  LETTERS,
  MODULE,
  NORMAL_CDF_SPELLING,
  PREAMBLE,
  STYLED_WORD,
  SUM_LIMITS,
  SYMBOLS,
} from "./notation.ts";
import { readNumeral } from "./numeral.ts";
import type { Reading } from "./scope.ts";
import { slopeAt } from "./slope-spellings.ts";
import { reduces, type Formula } from "../syntax.ts";
import { AIRY } from "./textbook-words.ts";
import { infinityError, unknownWord } from "./unknown-name.ts";
import { NORMAL_CDF, splitWords, VERSION_1_VOCABULARY, VERSION_3_WORDS, vocabularyIn } from "./vocabulary.ts";
import type { Word } from "./word.ts";

type Content =
  | Word
  | { kind: "number"; value: number; imaginary?: boolean }
  | { kind: "declared"; value: Formula }
  | { kind: "superscript"; value: number }
  | { kind: "symbol"; symbol: string }
  | { kind: "end" };
export type Token = Content & Span;

/** Cut a formula into tokens, each with its place in the text as typed. */
export function tokenize(text: string, reading: Reading): Token[] {
  const { dimension, later, declared, start, allowsZ, version3 } = reading;
  const vocabulary = later ? vocabularyIn(reading) : VERSION_1_VOCABULARY;
  const { lookUp } = vocabulary;
  const names = new DeclaredNames(text, [...declared.keys()], vocabulary);
  const tokens: Token[] = [];
  // For each open bracket: does a comma inside it separate arguments?
  const brackets: boolean[] = [];
  let at = start + (PREAMBLE.exec(text.slice(start))?.[0].length ?? 0);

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
    // E0 and t_0 are names that nobody declared, while i2x and sin2x are products.
    const suffix = /^(?:i|pi)$/.test(spelling) ? /[0_₀-₉](?![.,]\d)/y : /[\d_₀-₉]/y;
    suffix.lastIndex = at + length;
    if (!word || (later && word.kind !== "function" && suffix.test(text))) {
      throw unknownWord(text, spelling, ahead(length));
    }
    push(word, length);
    if (word.kind !== "function") return true;
    // Julia's exp.(x)
    if (later && look(/\.\(/y)) at++;
    const limits = reduces(word.name) ? look(SUM_LIMITS) : null;
    const upper = limits?.[1] ?? limits?.[2] ?? "d";
    if (limits && upper !== "d" && Number(upper) !== dimension) {
      throw new FormulaError(
        `A ${word.name === "sum" ? "sum" : word.name === "prod" ? "product" : `${word.name}imum`} runs over all d = ${dimension} components, and not to ${upper}.`,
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
    // A declared E0 or j wins in 2E0 and 2j, but 1e-3 is always a number.
    const rest = text.slice(at + mantissa.length);
    const beforeName = names.firstPiece(at + mantissa.length)?.name && !/^[eE][+\-−]\d/.test(rest);
    const [tail, power, unit] =
      /^(?:\.(?![/^\d]|\*(?!\*)))?(?:(?:[eE]|\*\^)([+\-−]?\d+))?([jJ](?![a-zA-Z]))?/.exec(
        digit || beforeName ? "" : rest,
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
    const opensArguments = previous?.kind === "function" && (previous.most > 1 || symbol === "[");
    const opensList = later && symbol === "[" && follows(1, ",");
    if ("([{".includes(symbol)) brackets.push(opensArguments || opensList);
    if (")]}".includes(symbol)) brackets.pop();
    return push({ kind: "symbol", symbol }, spelling.length);
  }

  function readLambda(): boolean {
    const match = later ? look(LAMBDA) : null;
    if (!match) return false;
    if (match[1] !== "x")
      throw new FormulaError("Write this function as lambda x: …", ahead(match[0].length));
    return push({ kind: "symbol", symbol: "lambda" }, match[0].length);
  }

  function readDeclared(): boolean {
    // re(…) is the real part even beside a parameter re, and re^(-r) is r e^(−r).
    if (declared.has("re") && look(/re[([]/y)) return pushWord("re", 2);
    const isProduct = version3 && declared.has("r") && !declared.has("re") && look(/re\^(?!\d)/y);
    const piece = isProduct ? { name: "r", length: 1 } : names.firstPiece(at);
    if (!piece) return false;
    const value = piece.name === undefined ? undefined : declared.get(piece.name);
    if (value) return push({ kind: "declared", value }, piece.length);
    return pushWord(text.slice(at, at + piece.length), piece.length);
  }

  function readDerivative(): boolean {
    const slope = allowsZ ? slopeAt(text, at, reading) : undefined;
    return slope ? push(slope.word, slope.length) : false;
  }

  /** The spellings of version 3 that are not plain words. Earlier versions only say which version has them. */
  function readVersion3(): boolean {
    at += look(MODULE)?.[0].length ?? 0;
    const pushLater = (content: Content, written: string): true => {
      if (!version3) throw new NeedsVersion3(`“${written}”`, ahead(written.length));
      return push(content, written.length);
    };
    for (const [pattern, symbol] of LATER_SYMBOLS) {
      const written = look(pattern)?.[0];
      if (written) return pushLater({ kind: "symbol", symbol }, written);
    }
    const airy = look(AIRY_SPELLING)?.[0];
    if (airy) return pushLater(AIRY, airy);
    const spelling = look(NORMAL_CDF_SPELLING)?.[0];
    const word = look(/[a-zA-Z]+(?=\s*(?:[([]|\\left))/y)?.[0] ?? "";
    if (!version3 && (spelling || VERSION_3_WORDS.has(word.toLowerCase()))) {
      throw new NeedsVersion3(spelling ? "normcdf" : word, ahead((spelling ?? word).length));
    }
    if (spelling?.startsWith("CDF")) brackets.push(true);
    return spelling ? push(NORMAL_CDF, spelling.length) : false;
  }

  function readSlope(): boolean {
    // Textbooks write the processes as Y_t and Z_t, and Z_k is a sum's component. Z_x would be a second derivative.
    const indexed = allowsZ ? look(/(?:Z_(?:[a-w]|\{\s*[a-w]\s*\})|Y_(?:t|\{t\}))(?![a-zA-Z])/y) : null;
    if (indexed && !declared.has(indexed[0][0])) return pushWord(indexed[0][0], indexed[0].length);
    const match = allowsZ ? look(/Z(?:_?(\d+)|_\{\s*(\d+)\s*\}|([₀-₉]+))/y) : null;
    if (!match) return false;
    const index = Number((match[1] ?? match[2] ?? match[3]).normalize("NFKC")) - 1;
    return push({ kind: "slope", index }, match[0].length);
  }

  function readCoordinate(): boolean {
    if (readSlope()) return true;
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
    const numbered = later ? look(/[a-z]*(?:abs|a(?:rc)?tan)2(?=\s*(?:\.?\(|\[|\\left))/iy) : null;
    const letters = (numbered ?? look(/[a-zA-Z]+/y))?.[0];
    if (!letters) return false;
    const words = splitWords(letters, vocabulary);
    // "sine(x)" is a typing error, and not sin(e)·x.
    const called = /[([]/.test(text[at + letters.length] ?? "");
    if (!words || (called && words.slice(0, -1).some((word) => lookUp(word)?.kind === "function"))) {
      throw unknownWord(text, letters, ahead(letters.length));
    }
    for (const word of words) {
      if (readDerivative()) break;
      if (!readCoordinate()) pushWord(word, word.length);
    }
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
    if (character === "∞") throw infinityError(ahead(1));
    if (/[\p{L}√∑∏]/u.test(character)) {
      const plain = character.normalize("NFKC");
      return pushWord(
        LETTERS.get(character) ?? LETTERS.get(plain) ?? (lookUp(plain) ? plain : character),
        character.length,
      );
    }
    throw new FormulaError(`“${character}” has no meaning in a formula.`, ahead(character.length));
  }

  function skip(): boolean {
    const skipped = look(COMMENT) ?? look(AXIS_ARGUMENT) ?? look(IGNORED);
    at += skipped?.[0].length ?? 0;
    return Boolean(skipped);
  }

  if (later) at += look(ARROW)?.[0].length ?? 0;
  const readers = [
    skip,
    readNumber,
    readLambda,
    readDerivative,
    readDeclared,
    readVersion3,
    readSymbol,
    readCoordinate,
    readWords,
    readCharacter,
  ];
  while (at < text.length) readers.some((read) => read());
  push({ kind: "end" }, 0);
  return tokens;
}
