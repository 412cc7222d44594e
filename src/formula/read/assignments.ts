import type { Span } from "../error.ts";
import { COMMENT } from "./notation.ts";
import { IDENTIFIER } from "./parameter-names.ts";

export interface Assignment {
  name: string;
  target: Span;
  value: Span;
}

const TARGET = new RegExp(`^(\\s*)(${IDENTIFIER})\\s*:?=(?!=)`, "u");
const COMMENTS = new RegExp(COMMENT.source, "gmu");

/** The definitions that lead `k0=3; exp(i k0 x)`, and where the formula proper starts. */
export function leadingAssignments(text: string): { assignments: Assignment[]; start: number } {
  const code = text.replace(COMMENTS, (comment) =>
    (comment.startsWith(";") ? ";" : "").padEnd(comment.length),
  );
  const assignments: Assignment[] = [];
  let start = 0;
  for (;;) {
    const match = TARGET.exec(code.slice(start));
    if (!match) break;
    const [head, space, name] = match;
    const end = statementEnd(code, start + head.length);
    const next = code.slice(end).search(/[^\s;$]/);
    if (next < 0) break;
    const target = { start: start + space.length, end: start + space.length + name.length };
    assignments.push({ name, target, value: { start: start + head.length, end } });
    start = end + next;
  }
  return { assignments, start };
}

/** A semicolon ends a statement. So does a line's end, unless a bracket or an operator carries it on. */
function statementEnd(code: string, start: number): number {
  let depth = 0;
  for (let at = start; at < code.length; at++) {
    if ("([{".includes(code[at])) depth++;
    if (")]}".includes(code[at])) depth--;
    if (code[at] === ";") return at;
    if (code[at] !== "\n" || depth > 0) continue;
    const unfinished = /[-+*/^=<>&]$/.test(code.slice(0, at).trimEnd());
    if (!unfinished && !/^\s*(?:[+*/^]|- )/.test(code.slice(at))) return at;
  }
  return code.length;
}
