// Which names may be declared, and the ways in which a declared name may be written.
import { greekLetters, greekWord } from "./greek.ts";
import { INFINITY } from "./notation.ts";
import { isFunctionName } from "./vocabulary.ts";

/** Enough for a descriptive name, and short enough for a slider's label. */
const LONGEST_NAME = 24;
const SUBSCRIPT_DIGITS = "₀₁₂₃₄₅₆₇₈₉";

/** The pattern of a name: a letter, then letters, digits and underscores. */
export const IDENTIFIER = "[\\p{Lu}\\p{Ll}\\p{Lo}][\\p{Lu}\\p{Ll}\\p{Lo}\\d_₀-₉]*";
const WHOLE_IDENTIFIER = new RegExp(`^${IDENTIFIER}$`, "u");
const RESERVED = new Set(["x", "t", "T", "u", "psi", "ψ", "d", "nu", "ν", "i", "pi", "π", "return"]);

/** Why a name cannot be declared, or nothing if it can. */
export function faultOfName(name: string): string | undefined {
  if (name.length > LONGEST_NAME) return `A name may have at most ${LONGEST_NAME} characters.`;
  if (!WHOLE_IDENTIFIER.test(name)) {
    return `“${name}” is not a name. Start with a letter, and use only letters, digits and underscores.`;
  }
  if (/^x_?0*[1-9]\d*$/.test(name.normalize("NFKC"))) return `${name} is a coordinate. Choose another name.`;
  // Chemists call a bond's length re.
  if (isFunctionName(name) && name !== "re") return `${name} is a function. Choose another name.`;
  if (RESERVED.has(name) || INFINITY.test(name)) {
    return `${name} already has a meaning in formulas. Choose another name.`;
  }
  return undefined;
}

/** `V0`, `V_0` and `V₀` all have the stem V and the subscript 0. */
export function partsOfName(name: string): { stem: string; subscript: string } {
  const plain = name.replace(/[₀-₉]/g, (digit) => digit.normalize("NFKC"));
  const match = /^(\p{L}+)(?:_(.+)|(\d+))$/u.exec(plain);
  return match ? { stem: match[1], subscript: match[2] ?? match[3] } : { stem: plain, subscript: "" };
}

/** Each way to write one of the names, with the name that it stands for. A name always stands for itself. */
export function spellingsOf(names: readonly string[]): Map<string, string> {
  const spellings = new Map<string, string>();
  for (const name of names) {
    const { stem, subscript } = partsOfName(name);
    for (const start of stemSpellings(stem)) {
      for (const end of subscriptSpellings(subscript)) spellings.set(start + end, name);
    }
  }
  for (const name of names) spellings.set(name, name);
  return spellings;
}

function stemSpellings(stem: string): string[] {
  const word = greekWord(stem);
  if (word) return [word, `\\${word}`, ...greekLetters(word)];
  return stem.length > 1 ? [stem, `\\mathrm{${stem}}`, `\\text{${stem}}`] : [stem];
}

function subscriptSpellings(subscript: string): string[] {
  if (!subscript) return [""];
  const lowered = stemSpellings(subscript).flatMap((text) => [`_${text}`, `_{${text}}`]);
  if (!/^\d+$/.test(subscript)) return lowered;
  return [...lowered, subscript, subscript.replace(/\d/g, (digit) => SUBSCRIPT_DIGITS[Number(digit)])];
}
