// A file as people really save it: in any Unicode encoding, with comments and trailing commas.
import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError } from "../../problem/problem.ts";
import { quote } from "../fields.ts";
import { fieldOf } from "../read.ts";

export const LARGEST_FILE = 50 * 1024 * 1024;
const DEEPEST_NESTING = 32;

export function checkFileSize(bytes: number): void {
  if (bytes > LARGEST_FILE) throw new InputError("The file is larger than the limit of 50 MB.");
}

export function readJsonFile(bytes: Uint8Array): unknown {
  checkFileSize(bytes.length);
  const text = decode(bytes).replace(/^\ufeff+/, "");
  if (!text.trim()) throw new InputError("The file is empty.");
  return parseAll(insideFence(text), isDamaged(bytes));
}

/** Runs that follow one another, each from a new line as `backwave sweep` prints them, are read as a list. */
function parseAll(text: string, damaged: boolean): unknown {
  const values: unknown[] = [];
  let rest: Rest | undefined = { text, firstLine: 0 };
  while (rest) {
    const parsed = parse(rest, damaged);
    values.push(parsed.value);
    rest = parsed.rest;
  }
  return values.length > 1 ? values : values[0];
}

/** The text that is still to be read, and the line of the file at which it starts. */
interface Rest {
  text: string;
  firstLine: number;
}

/** The JSON in a Markdown fence, if there is one. What comes before is blanked, so that faults keep their line. */
function insideFence(text: string): string {
  if (/^\s*\{/.test(text)) return text;
  const blocks: { start: number; end: number }[] = [];
  let start: number | undefined;
  for (const fence of text.matchAll(/^[ \t]*(?:```|~~~).*/gm)) {
    if (start !== undefined) blocks.push({ start, end: fence.index });
    start = start === undefined ? fence.index + fence[0].length : undefined;
  }
  if (start !== undefined) blocks.push({ start, end: text.length });
  const objects = blocks.filter(({ start, end }) => /^\s*(?:\{|\[\s*\{|\/[/*])/.test(text.slice(start, end)));
  if (objects.length > 1) {
    throw new InputError(`The file has ${objects.length} fenced blocks of JSON. Keep only the one to open.`);
  }
  const block = objects.at(0);
  if (!block) return text;
  return text.slice(0, block.start).replace(/[^\r\n]+/g, "") + text.slice(block.start, block.end);
}

/** Is it something other than valid UTF-8? */
function isDamaged(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return false;
  } catch {
    return true;
  }
}

function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((c === 0 && d === 0 && (b === 0 || b === 0xfe)) || (a === 0 && b === 0)) {
    throw new InputError("The file is UTF-32, or is not text. Save it as UTF-8.");
  }
  const utf16 =
    (a === 0xff && b === 0xfe) || b === 0
      ? "utf-16le"
      : (a === 0xfe && b === 0xff) || a === 0
        ? "utf-16be"
        : "";
  return new TextDecoder(utf16 || "utf-8").decode(bytes);
}

function parse({ text, firstLine }: Rest, damaged: boolean): { value: unknown; rest?: Rest } {
  type Container = unknown[] | Record<string, unknown>;
  const top: unknown[] = [];
  const open: Container[] = [top];
  let key = "";
  let rest: Rest | undefined;
  const refuse = (cause: string, line: number, column: number): never => {
    throw new InputError(
      `The file is not valid JSON at line ${firstLine + line + 1}, column ${column + 1}: ${cause}.`,
    );
  };
  const add = (value: unknown, line: number, column: number): void => {
    // A legacy code page does no harm in a comment, but in a value it cannot be guessed.
    if (damaged && typeof value === "string" && value.includes("\ufffd"))
      refuse("this text is not UTF-8. Save the file as UTF-8", line, column);
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) return void parent.push(value);
    if (Object.hasOwn(parent, key) && parent[key] !== value)
      refuse(`${quote(key)} is given twice`, line, column);
    // Defined and not assigned, so that a key called __proto__ is only a key.
    Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true });
  };
  const begin = (container: Container, line: number, column: number): void => {
    add(container, line, column);
    if (open.push(container) > DEEPEST_NESTING) refuse("it is nested too deep", line, column);
  };
  visit(
    text,
    {
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value, _offset, _length, line, column) => add(value, line, column),
      onObjectBegin: (_offset, _length, line, column) => begin({}, line, column),
      onArrayBegin: (_offset, _length, line, column) => begin([], line, column),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onError: (code, offset, length, line, column) => {
        const name = printParseErrorCode(code);
        const found = text.slice(offset, offset + length);
        const startsLine = text.slice(offset - column, offset).trim() === "";
        const isNextRun = name === "EndOfFileExpected" && found === "{" && startsLine;
        if (!isNextRun || !fieldOf(top[0], "experiment")) refuse(explain(name, found), line, column);
        rest = { text: text.slice(offset - column), firstLine: firstLine + line };
      },
    },
    { allowTrailingComma: true },
  );
  return { value: top[0], rest };
}

function explain(code: string, found: string): string {
  if (/^['‘’“”]/.test(found)) return 'names and text need straight double quotes (")';
  if (code === "InvalidEscapeCharacter") return "a backslash in a formula must be doubled";
  if (code === "InvalidSymbol") return `${quote(found)} is not expected here, and may need double quotes`;
  const cause = code.replace(/\B[A-Z]/g, " $&").toLowerCase();
  return found ? `${cause}, at ${quote(found)}` : `${cause}, but the file ends`;
}
