import { greekWord } from "../read/greek.ts";
import { partsOfName } from "../read/parameter-names.ts";
import { choose } from "../read/vocabulary.ts";
import { precedence, PRECEDENCE, print } from "./print.ts";
import {
  binary,
  isExtreme,
  isName,
  isPrefix,
  isReduction,
  reduces,
  type Formula,
  type FunctionName,
  type Name,
  type Operator,
} from "../syntax.ts";
import { children, mapChildren, memoized } from "../tree.ts";

const OPERATORS: Partial<Record<Operator, string>> = { "<=": "\\le", ">=": "\\ge" };
const NAMES: Partial<Record<Name, string>> = { nu: "\\nu", pi: "\\pi" };
const FUNCTIONS: Partial<Record<FunctionName, string>> = { re: "Re", im: "Im", airy: "Ai", airyprime: "Ai'" };

interface Context {
  names: Partial<Record<Name, string>>;
  /** Inside an exponent, where a stacked fraction would be too small to read. */
  raised: boolean;
}

/** TeX built from the tree alone: of the writer's text, only the letters and digits of names reach it. */
export function toTex(formula: Formula, names: Context["names"] = {}): string {
  return write(withExtremes(formula), { names: { ...NAMES, ...names }, raised: false });
}

/** max(a, b) is read as (a > b) a + (1 − (a > b)) b, and min likewise. This puts them back. */
function withExtremes(formula: Formula): Formula {
  return memoized<Formula>((node, recur) => {
    const term = node.kind === "binary" && node.operator === "+" ? node.left : undefined;
    const test = term?.kind === "binary" ? term.left : undefined;
    if (test?.kind !== "binary" || (test.operator !== ">" && test.operator !== "<"))
      return mapChildren(node, recur);
    const { operator, left, right } = test;
    return print(node) === print(choose(test, left, right))
      ? binary(operator === ">" ? "max" : "min", recur(left), recur(right))
      : mapChildren(node, recur);
  })(formula);
}

/** V0 as V₀, sigma as σ, and a longer word such as eV upright. */
export function parameterTex(name: string): string {
  const { stem, subscript } = partsOfName(name);
  return subscript ? `${wordTex(stem)}_{${wordTex(subscript)}}` : wordTex(stem);
}

function wordTex(word: string): string {
  const greek = greekWord(word);
  if (greek) return `\\${greek}`;
  if (/^(?:[a-zA-Z]|\d+)$/.test(word)) return word;
  const text = word.replace(/[^\p{L}\d_]/gu, "?").replaceAll("_", "\\_");
  return /^\w*$/.test(word) ? `\\mathrm{${text}}` : `\\text{${text}}`;
}

/** The paper's name for sum(x)/d, which keeps its fourth example on one line. */
export const MEAN = {
  symbol: "\\mathcal{S}",
  definition: "\\mathcal{S} = \\tfrac{1}{d}{\\textstyle\\sum_k} x_k",
};

export function isMean(node: Formula): boolean {
  if (node.kind !== "binary" || node.operator !== "/" || !isName(node.right, "d")) return false;
  return node.left.kind === "call" && node.left.name === "sum" && isName(node.left.argument, "x");
}

const bracket = (tex: string): string =>
  /\\frac|\\sum|\\prod/.test(tex) ? `\\left(${tex}\\right)` : `(${tex})`;

function write(node: Formula, context: Context): string {
  switch (node.kind) {
    case "number":
      return String(node.value)
        .replace(/e\+?(-?\d+)$/, " \\times 10^{$1}")
        .replace(/^1 \\times /, "");
    case "name":
      return context.names[node.name] ?? node.name;
    case "parameter":
      return parameterTex(node.name);
    case "coordinate":
      return `x_{${node.index + 1}}`;
    case "slope":
      return `Z_{${node.index + 1}}`;
    case "negate":
      return `-${factor(node.operand, context)}`;
    case "call":
      return writeCall(node.name, node.argument, context);
    case "binary":
      return writeBinary(node, context);
  }
}

/** A formula that can stand in a product. */
function factor(node: Formula, context: Context): string {
  const tex = write(node, context);
  return precedence(node) <= PRECEDENCE.sum || tex.startsWith("-") ? bracket(tex) : tex;
}

function writeCall(name: FunctionName, argument: Formula, context: Context, power = ""): string {
  if (name === "exp") return `e^{${write(argument, { ...context, raised: true })}}`;
  if (name === "state") return `\\varphi_{${write(argument, { ...context, raised: true })}}${power}`;
  if (name === "sqrt") return `\\sqrt{${write(argument, context)}}`;
  if (name === "abs") return `\\lvert ${write(argument, context)}\\rvert `;
  if (name === "conj") return `\\overline{${write(argument, context)}}`;
  if (name === "floor") return `\\left\\lfloor ${write(argument, context)}\\right\\rfloor `;
  if (name === "factorial") {
    const tex = write(argument, context);
    return `${children(argument).length > 0 ? bracket(tex) : tex}!`;
  }
  if (reduces(name)) {
    const inside = { ...context, names: { ...context.names, x: "x_k", Z: "Z_k" } };
    const sign = isExtreme(name) ? `\\${name}\\nolimits_k` : `{\\textstyle\\${name}_k}`;
    return `${sign} ${factor(argument, inside)}`;
  }
  const symbol = name === "normcdf" ? "\\Phi" : `\\operatorname{${FUNCTIONS[name] ?? name}}`;
  return `${symbol}${power}${bracket(write(argument, context))}`;
}

function writeBinary({ operator, left, right }: Formula & { kind: "binary" }, context: Context): string {
  if (operator === "hermite") return `H_{${write(left, context)}}${bracket(write(right, context))}`;
  if (isPrefix(operator))
    return `${isExtreme(operator) ? `\\${operator}` : "\\operatorname{mod}"}${bracket(`${write(left, context)}, ${write(right, context)}`)}`;
  const first = (): string => (precedence(left) <= PRECEDENCE.sum ? factor : write)(left, context);
  if (operator === "*") {
    const second = factor(right, context);
    return `${isReduction(left) ? bracket(first()) : first()}${/^\d/.test(second) ? " \\cdot " : "\\,"}${second}`;
  }
  if (operator === "/") {
    if (isMean({ kind: "binary", operator, left, right })) return MEAN.symbol;
    if (left.kind === "negate")
      return `-${writeBinary({ kind: "binary", operator, left: left.operand, right }, context)}`;
    if (!context.raised) return `\\frac{${write(left, context)}}{${write(right, context)}}`;
    return `${first()}/${precedence(right) > PRECEDENCE.sign ? write(right, context) : bracket(write(right, context))}`;
  }
  if (operator === "^") {
    const power = `^{${write(right, { ...context, raised: true })}}`;
    const named =
      left.kind === "call" &&
      !isReduction(left) &&
      !["exp", "sqrt", "abs", "conj", "floor", "factorial"].includes(left.name);
    if (named && right.kind === "number") return writeCall(left.name, left.argument, context, power);
    const tex = write(left, context);
    const simple =
      precedence(left) === PRECEDENCE.atom && !isReduction(left) && (isName(left, "x") || !tex.includes("^"));
    return `{${simple ? tex : bracket(tex)}}${power}`;
  }
  const side = (node: Formula): string =>
    precedence(node) === PRECEDENCE.comparison ? bracket(write(node, context)) : write(node, context);
  const term = side(right);
  const loose = (operator === "-" && precedence(right) === PRECEDENCE.sum) || term.startsWith("-");
  const second = loose ? bracket(term) : term;
  return `${side(left)} ${OPERATORS[operator] ?? operator} ${second}`;
}
