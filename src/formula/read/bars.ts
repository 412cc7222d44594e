// A bar after a factor either opens a modulus, as in (x<0)|u|, or means "or", as in (x<0)|(x>1).
import { isComparison } from "../syntax.ts";
import type { Token } from "./tokenize.ts";
import { contains } from "../tree.ts";

const symbolOf = (token?: Token): string => (token?.kind === "symbol" ? token.symbol : "");
const depthChange = (symbol: string): number => Number(/[([{]/.test(symbol)) - Number(/[)\]}]/.test(symbol));

function compares(token: Token): boolean {
  if (token.kind !== "declared") return isComparison(symbolOf(token));
  return contains(token.value, (node) => node.kind === "binary" && isComparison(node.operator));
}

/** How many bars from `at` spell "or": 1 or 2 if there is a condition on each side, and 0 if not. */
export function barsOfOr(tokens: Token[], at: number): number {
  if (symbolOf(tokens[at]) !== "|" || !conditionBefore(tokens, at)) return 0;
  const doubled = symbolOf(tokens[at + 1]) === "|" && tokens[at + 1].start === tokens[at].end;
  if (doubled && conditionFrom(tokens, at + 2)) return 2;
  return conditionFrom(tokens, at + 1) ? 1 : 0;
}

/** Does a bracket open at `start`, with a comma of its own? */
export function hasSeveralArguments(tokens: Token[], start: number): boolean {
  let depth = 0;
  for (const token of tokens.slice(start)) {
    depth += depthChange(symbolOf(token));
    if (depth <= 0) return false;
    if (depth === 1 && symbolOf(token) === ",") return true;
  }
  return false;
}

function conditionBefore(tokens: Token[], end: number): boolean {
  let depth = 0;
  for (let at = end - 1; at >= 0; at--) {
    depth -= depthChange(symbolOf(tokens[at]));
    if (depth < 0 || (depth === 0 && symbolOf(tokens[at]) === ",")) return false;
    if (compares(tokens[at])) return true;
  }
  return false;
}

/** Does a comparison come before any bar that could close a modulus opened just before `start`? */
function conditionFrom(tokens: Token[], start: number): boolean {
  let depth = 0;
  let openBars = 0;
  let afterOperand = false;
  for (let at = start; at < tokens.length; at++) {
    const symbol = symbolOf(tokens[at]);
    depth += depthChange(symbol);
    if (depth < 0 || (depth === 0 && symbol === ",")) return false;
    if (compares(tokens[at])) return true;
    if (symbol !== "|") afterOperand = !symbol || depthChange(symbol) < 0;
    else if (depth === 0) openBars += afterOperand ? -1 : 1;
    if (openBars < 0) return false;
  }
  return false;
}
