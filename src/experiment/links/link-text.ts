// Keys and values as the text of a link, and back from whatever mail, chat and course systems make of it.
import LZString from "lz-string";
import { lookUp } from "../../formula/read/vocabulary.ts";
import { NUMBER_KEYS } from "../../problem/problem.ts";
import { findName, quote } from "../fields.ts";

export type Entry = [key: string, value: string];

/** Leaves room for the address itself within 2,000 characters. */
const LONGEST_PLAIN = 1800;
const PACKED_KEY = "packed";
const LONGEST_LINK = 200_000;
const FORMULA_KEYS = [
  "terminal",
  "driver",
  "initial",
  "before",
  "potential",
  "g",
  "exact",
  "parameters",
  "pins",
];

/** A number may be a formula too. Without a letter or an operator, its spaces only group its digits. */
const holdsFormula = (key: string, value: string): boolean =>
  FORMULA_KEYS.includes(key) ||
  ([...NUMBER_KEYS, "equation"].includes(key) && /[a-z*/(]/i.test(unescapeValue(value)));

export function encodeLink(entries: Entry[]): string {
  const plain = entries.map(([key, value]) => `${key}=${escapeValue(value)}`).join("&");
  if (plain.length <= LONGEST_PLAIN) return plain;
  const packed = LZString.compressToEncodedURIComponent(plain).replaceAll("+", "_");
  return `${PACKED_KEY}=${packed}&${entries.at(-1)?.join("=")}`;
}

/** A space becomes "~", since course systems turn "+" into one. Markdown reads * and brackets, so they are escaped too. A comma or colon can stay readable. */
function escapeValue(value: string): string {
  return encodeURIComponent(value.replace(/\p{Surrogate}/gu, "\ufffd"))
    .replace(/[()*!'~]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/%2C|%3A/g, decodeURIComponent)
    .replaceAll("%20", "~");
}

export interface Decoded {
  /** In order, with keys spelled as in `known`. A later value overrides an earlier one. */
  entries: Entry[];
  /** Unknown keys of the fragment. Those of the query string, such as utm_source, are ignored. */
  unknownKeys: string[];
  faults: string[];
  warnings: string[];
  /** Might a formula have been misread? */
  guessed?: boolean;
}

export function decodeLink(address: string, known: string[]): Decoded {
  const decoded: Decoded = { entries: [], unknownKeys: [], faults: [], warnings: [] };
  if (address.length > LONGEST_LINK) return { ...decoded, faults: ["The link is too long to be read."] };
  const [, query = "", fragment = ""] = /^.*?(?:\?(.*?))?(?:(?:#|%23)(.*))?$/s.exec(address.trim()) ?? [];

  const read = (text: string, ownsKeys: boolean): void => {
    // A link that was escaped as a whole has no "=" left.
    const once = text.includes("=") ? text : unescapeValue(text);
    const pairs = once
      .replace(/^[#?/]+/, "")
      .split(/&(?:amp(?:;|%3B)|#0*38;)*/i)
      .filter(Boolean);
    pairs.forEach((pair, n) => {
      const [spelling, ...rest] = pair.split("=");
      const key = findName([...known, PACKED_KEY], unescapeValue(spelling));
      const whole = rest.join("=");
      const trimmed = n === pairs.length - 1 ? withoutPunctuation(whole) : whole;
      // The version comes last, so whatever follows its digits was added on the way.
      const value = key === "v" ? (/^\d+/.exec(whole)?.[0] ?? whole) : trimmed;
      if (key === PACKED_KEY && text !== fragment && text !== query) return;
      if (key === PACKED_KEY) unpack(value);
      else if (key && holdsFormula(key, value)) readFormula(key, value, /^v=/.test(pairs[pairs.length - 1]));
      else if (key) decoded.entries.push([key, unescapeValue(value.replaceAll("~", " "))]);
      else if (ownsKeys && /\w/.test(spelling)) decoded.unknownKeys.push(unescapeValue(spelling));
    });
  };
  const readFormula = (key: string, value: string, writtenHere: boolean): void => {
    const text = unescapeValue(value);
    // Links written here hold no spaces, so in one that has lost every plus sign, each space was one.
    const sure = writtenHere && !/[+[]/.test(text.replace(/^\[\{/, ""));
    const parts = value.split("~").map(unescapeValue);
    const restored = parts.map((part) =>
      sure ? part.replaceAll(" ", "+") : text.includes("+") ? part : guessPlusSigns(part),
    );
    if (!text.includes("+") && parts.some((part) => BETWEEN_OPERANDS.test(part))) {
      decoded.warnings.push(
        `A space in the link's ${key} may have been a plus sign. It was read as ${quote(restored.join(" "))}.`,
      );
      decoded.guessed ||= !sure;
    }
    decoded.entries.push([key, restored.join(" ")]);
  };
  const unpack = (value: string): void => {
    const plain = value.length < 20_000 ? tryUnpack(value) : null;
    if (plain?.includes("v=") && plain.length < LONGEST_LINK) read(plain, true);
    else decoded.faults.push("The link was cut short, and its packed part cannot be read.");
  };
  // Where the fragment says what to run, the query is ignored, since another site may have added a t or a v.
  if (!/\b(example|terminal|initial|packed)(=|%3D)/i.test(fragment)) read(query, false);
  read(fragment, true);
  return decoded;
}

function tryUnpack(value: string): string | null {
  try {
    return LZString.decompressFromEncodedURIComponent(unescapeValue(value).replaceAll("_", "+"));
  } catch {
    return null;
  }
}

/** Drop what a sentence or a bracket added to the end of a link, and keep the brackets of a formula. */
function withoutPunctuation(value: string): string {
  const count = (bracket: string): number => unescapeValue(value).split(bracket).length;
  const spare: Record<string, number> = { ")": count(")") - count("("), "]": count("]") - count("[") };
  let end = value.length;
  for (; end > 0; end--) {
    const last = value[end - 1];
    if (spare[last] > 0) spare[last]--;
    else if (!/[.,;:!?='">]/.test(last)) break;
  }
  return value.slice(0, end).replace(/(?:%3E|%22|%20)+$/i, "");
}

const BETWEEN_OPERANDS = /[\w.)\]}|] +[\w.(|\\]/;

/** Course systems turn "+" into a space. It probably was one before a number, or in a formula that writes its products out. */
function guessPlusSigns(text: string): string {
  const explicit = text.includes("*");
  return text.replace(
    /([a-z]+|[\d.)\]}|])( +)(?=([\w.(|\\]))/gi,
    (all, before: string, spaces: string, after: string) => {
      const isPlus =
        lookUp(before)?.kind !== "function" && (explicit || spaces.length === 3 || /\d/.test(after));
      return isPlus ? `${before}+` : all;
    },
  );
}

function unescapeValue(value: string): string {
  const decode = (text: string): string =>
    text.replace(/(?:%[0-9a-f]{2})+/gi, (run) => {
      const bytes = run
        .split("%")
        .slice(1)
        .map((hex) => parseInt(hex, 16));
      return new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
    });
  // No value has a per cent sign of its own, so any that is left was escaped twice.
  return decode(decode(value));
}
