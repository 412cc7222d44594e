import { isName, type Formula, type FunctionName } from "../syntax.ts";
import { children, memoized } from "../tree.ts";

const ALWAYS_REAL: FunctionName[] = ["abs", "re", "im", "arg", "floor"];

/** Is it real when u is? Roots and logarithms are taken to be of positive numbers. */
export const isRealByForm = (formula: Formula): boolean =>
  memoized<boolean>((node, recur) => {
    if (node.kind === "call" && ALWAYS_REAL.includes(node.name)) return true;
    return !isName(node, "i") && children(node).every(recur);
  })(formula);
