// Spellings that can be read, though probably not as their writer meant: `Dx(u)` is d·x·u, and `exit` is e·x·i·t.
import { overlap, type Span } from "../error.ts";
import { parseInParts, unlessRefused, type Part } from "./parse.ts";
import { Parser } from "./parser.ts";
import { print } from "../emit/print.ts";
import type { Scope } from "./scope.ts";
import { findSlips, type Slip } from "./slips.ts";
import { derivativesAmong, noDerivatives } from "./stray-derivatives.ts";
import { hasLetteredAxes } from "./vocabulary.ts";

/** More than these would bury the first. */
const MOST_MISREADINGS = 3;
const LONGEST_QUOTE = 60;
/** The left side of `iu_t = …`, which is skipped like that of `f(x) = …`. */
const RATE = /^[\s$]*(i?\\?(?:u|psi|ψ)_?(?:t|\{t\})|dudt)\s*=/;

/** For each doubtful spelling in a formula that parses: what was written, how it is read, and what to do. */
export function misreadings(text: string, scope: Scope): string[] {
  const messages = parseInParts(text, scope).parts.flatMap((part) =>
    slipsOf(text, part).map((slip) => describe(text, part, slip)),
  );
  const rate = scope.allowsU ? RATE.exec(text)?.[1] : undefined;
  if (rate) messages.unshift(`“${rate} =” is skipped, and the rest is read as f alone. Write only f here.`);
  return [...new Set(messages)].slice(0, MOST_MISREADINGS);
}

function slipsOf(text: string, { tokens, reading }: Part): Slip[] {
  const adviceAt = ({ start, end }: Span): string => {
    const step = /^d[xyzt]$/.test(text.slice(start, end))
      ? " If it is a step, declare it under parameters."
      : "";
    return `${noDerivatives(reading)}${step} If you meant the product, write it with *.`;
  };
  const derivatives = derivativesAmong(tokens, text, reading).map((span) => ({
    ...span,
    advice: adviceAt(span),
    looksLike: "a derivative",
  }));
  const slips: Slip[] = [];
  for (const slip of [...derivatives, ...findSlips(text, tokens, reading)]) {
    if (!slips.some((other) => overlap(slip, other))) slips.push(slip);
  }
  return slips;
}

function describe(text: string, part: Part, slip: Slip): string {
  const read = readingOf(text, part, slip);
  const meanings = [
    ...(/\bd\b/.test(read) ? ["d is the dimension"] : []),
    ...(/\be\b/.test(read) && !part.reading.declared.has("e") ? ["e is 2.718…"] : []),
  ];
  const written = shortened(text.slice(slip.start, slip.end));
  const looks = slip.looksLike ? `looks like ${slip.looksLike}, but ` : "";
  const where = meanings.length > 0 ? `, where ${meanings.join(" and ")}` : "";
  return `“${written}” ${looks}is read as ${shortened(read)}${where}. ${slip.advice}`;
}

const shortened = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

/** The stretch with every operator written out. One that is no formula by itself is given piece by piece. */
function readingOf(text: string, { tokens, reading }: Part, span: Span): string {
  const alone = unlessRefused(() =>
    new Parser(text.slice(0, span.end), { ...reading, start: span.start }).whole(),
  );
  if (!alone) {
    const pieces = tokens.filter((token) => overlap(token, span));
    return pieces.map(({ start, end }) => text.slice(start, end)).join(" ");
  }
  const lettered = reading.later && hasLetteredAxes(reading.dimension);
  return print(alone).replace(/\bx([123])\b/g, (name, n: string) => (lettered ? "xyz"[Number(n) - 1] : name));
}
