// Every number of a problem may be a formula in the others, in any order. Each is worked out when it is first needed.
import { bind } from "../../formula/algebra/bind.ts";
import { FormulaError } from "../../formula/error.ts";
import { field } from "../../formula/emit/field.ts";
import { misreadings } from "../../formula/read/misreadings.ts";
import { parse } from "../../formula/read/parse.ts";
import type { Scope } from "../../formula/read/scope.ts";
import { number, type Formula } from "../../formula/syntax.ts";
import { mentions, substitute, variesWithX } from "../../formula/tree.ts";
import { valueAt } from "../../formula/wave.ts";
import { ProblemError, type ProblemKey } from "../../problem/problem-error.ts";
import {
  InputError,
  isEquationName,
  isForward,
  NUMBER_KEYS,
  valueOfParameter,
  type NumberKey,
  type Parameter,
  type PosedProblem,
  type Problem,
  type Quantity,
} from "../../problem/problem.ts";
import { readField, type NumberField } from "../fields.ts";
import { same } from "../same.ts";
import { PROBLEM_NUMBERS } from "../settings.ts";
import { CONSTANT_NU } from "./posing-advice.ts";
import { notAnEquation, WINDOW_END } from "./read-problem.ts";

export type WorkedOut = Pick<Problem, NumberKey | "equation" | "parameters">;

/** What a name stands for, and the field to blame for it. */
interface Definition {
  key: ProblemKey;
  quantity: Quantity;
}

/** The imaginary part that rounding may leave in a real result, as a share of it. */
const ROUNDING = 1e-12;
const BUILT_IN = ["d", "nu", "T"];

function definitionsOf(posed: PosedProblem): Map<string, Definition> {
  const { dimension = 1, nu, hbar, mass, T, window, g, parameters = {} } = posed;
  const fields: [string, ProblemKey, Quantity | undefined][] = [
    ["d", "dimension", dimension],
    ["dimension", "dimension", dimension],
    ["nu", "nu", nu ?? "hbar/mass"],
    ["T", "T", T],
    ["window", "window", Array.isArray(window) ? undefined : window],
  ];
  if (isForward(posed))
    fields.push(
      ["hbar", "hbar", hbar ?? 1],
      ["mass", "mass", mass ?? (nu === undefined ? 1 : "1/nu")],
      ["g", "g", g],
    );
  for (const [name, parameter] of Object.entries(parameters))
    fields.push([name, "parameters", valueOfParameter(parameter)]);
  return new Map(
    fields.flatMap(([name, key, quantity]) => (quantity === undefined ? [] : [[name, { key, quantity }]])),
  );
}

class Calculator {
  private readonly definitions: Map<string, Definition>;
  private readonly known = new Map<string, number>();
  private readonly underWay: string[] = [];
  private readonly version3: boolean;

  constructor(posed: PosedProblem) {
    this.version3 = posed.equation !== undefined;
    this.definitions = definitionsOf(posed);
  }

  valueOf(name: string): number {
    const { key, quantity } = this.definitions.get(name) as Definition;
    if (this.underWay.includes(name)) {
      const cycle = [...this.underWay.slice(this.underWay.indexOf(name)), name];
      throw new ProblemError(key, `${name} depends on itself: ${cycle.join(" → ")}.`);
    }
    this.underWay.push(name);
    const value = this.known.get(name) ?? this.evaluate(key, quantity, name);
    this.underWay.pop();
    this.known.set(name, value);
    return value;
  }

  evaluate(key: ProblemKey, quantity: Quantity, title: string): number {
    if (typeof quantity === "number") return quantity;
    const refuse = (cause: string): ProblemError =>
      new ProblemError(key, `${title} = ${quantity.slice(0, 60)} ${cause}`);
    const formula = this.parsed(key, quantity, title);
    const readsX = mentions(formula, "x") || variesWithX(formula);
    if (readsX || mentions(formula, "t")) {
      const advice = readsX && this.underWay.includes("nu") ? [CONSTANT_NU] : [];
      const notes = [...misreadings(quantity, this.scope), ...advice];
      throw refuse(["must be one number, so it cannot depend on x or t.", ...notes].join(" "));
    }
    const numeric = substitute(formula, (node) =>
      node.kind === "parameter" || (node.kind === "name" && BUILT_IN.includes(node.name))
        ? number(this.valueOf(node.name))
        : undefined,
    );
    const somewhere = { dimension: 1, x: new Float64Array(1) };
    const [re, im] = valueAt(field(bind(numeric, { dimension: 1, nu: NaN, T: NaN }))(somewhere, 0), 0);
    if (!Number.isFinite(re + im)) throw refuse("is not finite.");
    if (Math.abs(im) > ROUNDING * Math.abs(re))
      throw refuse("is not real. Write the i in the formula that uses it.");
    return re;
  }

  get scope(): Scope {
    const parameters = [...this.definitions.keys()].filter((name) => !BUILT_IN.includes(name));
    return { dimension: 1, allowsU: false, parameters, strict: true, version3: this.version3 };
  }

  private parsed(key: ProblemKey, text: string, title: string): Formula {
    try {
      return parse(text, this.scope);
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      throw new ProblemError(key, key === "parameters" ? `In ${title}: ${error.message}` : error);
    }
  }
}

function inRange(key: NumberKey, field: NumberField, value: number): number {
  try {
    return readField(key, field, value);
  } catch (error) {
    throw error instanceof InputError
      ? new ProblemError(key, error.message.replace(/^\w+( \(.*?\))?/, "It"))
      : error;
  }
}

function namesParameter(word: string, scope: Scope): boolean {
  try {
    return parse(word, scope).kind === "parameter";
  } catch (error) {
    if (error instanceof FormulaError) return false;
    throw error;
  }
}

function equationOf(given: Quantity, calculator: Calculator): Problem["equation"] {
  if (isEquationName(given)) return given;
  const word = /^\s*([a-z]{3,})\W*$/i.exec(String(given))?.[1];
  const isStrayWord = word && !namesParameter(word, calculator.scope);
  const lambda = isStrayWord ? NaN : calculator.evaluate("equation", given, "λ");
  if (lambda >= 0 && lambda <= 1) return lambda + 0;
  throw new ProblemError("equation", `It ${notAnEquation(isStrayWord ? given : lambda)}`);
}

/** The numbers of a problem that has all its fields, each within its range. */
export function workOut(posed: PosedProblem): WorkedOut {
  const calculator = new Calculator(posed);
  const numbers: Partial<WorkedOut> = {};
  if (posed.equation !== undefined) numbers.equation = equationOf(posed.equation, calculator);
  for (const key of NUMBER_KEYS) {
    const given = posed[key];
    if (Array.isArray(given)) {
      const [low, high] = given.map((end) =>
        inRange(key, WINDOW_END, calculator.evaluate(key, end, "An end")),
      );
      if (!(low < high))
        throw new ProblemError(
          key,
          `Its low end must be below its high end, and they are ${low} and ${high}.`,
        );
      numbers.window = [low, high];
    } else if (given !== undefined) {
      // A parameter may have taken the name "window" or "dimension".
      const value =
        key === "T" || key === "nu" ? calculator.valueOf(key) : calculator.evaluate(key, given, key);
      numbers[key] = inRange(key, PROBLEM_NUMBERS[key], value);
    }
  }
  const parameters = Object.entries(posed.parameters ?? {}).map(([name, parameter]): [string, Parameter] => {
    const value = calculator.valueOf(name);
    if (typeof parameter !== "object") return [name, value];
    const [min, max] = [parameter.min, parameter.max].map((end) =>
      end === undefined ? end : calculator.evaluate("parameters", end, `An end of ${name}`),
    );
    if (min !== undefined && max !== undefined && !(min < max))
      throw new ProblemError(
        "parameters",
        `The min of ${name} must be below its max, and they are ${min} and ${max}.`,
      );
    return [name, { value, ...(min !== undefined && { min }), ...(max !== undefined && { max }) }];
  });
  return {
    ...numbers,
    ...(parameters.length > 0 && { parameters: Object.fromEntries(parameters) }),
  } as WorkedOut;
}

/** Doubtful spellings in the formulas for numbers. An exact solution lifts none, since it uses the same numbers. */
export function doubtsAboutNumbers(problem: Problem): string[] {
  const { parameters = {}, ...numbers } = problem.writtenAs ?? {};
  const { scope } = new Calculator(problem);
  const values = Object.entries(parameters).map(([name, value]) => [name, valueOfParameter(value)] as const);
  return [...Object.entries(numbers), ...values].flatMap(([name, written]) =>
    [written]
      .flat()
      .flatMap((text) => (typeof text === "string" ? misreadings(text, scope) : []))
      .map((message) => `In ${name}, ${message}`),
  );
}

const hasFormula = (value: unknown): boolean =>
  typeof value === "string" || (typeof value === "object" && Object.values(value ?? {}).some(hasFormula));

/** Those of a problem's numbers that are formulas, if any is. */
export function formulasAmong(posed: PosedProblem): Problem["writtenAs"] {
  const parameters = Object.fromEntries(
    Object.entries(posed.parameters ?? {}).filter(([, value]) => hasFormula(value)),
  );
  const entries = [
    ["equation", isEquationName(posed.equation) ? undefined : posed.equation],
    ...NUMBER_KEYS.map((key) => [key, posed[key]]),
    ["parameters", parameters],
  ].filter(([, value]) => hasFormula(value));
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** A worked-out problem with its formulas back in place of their numbers, unless those have been changed by hand. */
export function asWritten({ writtenAs, ...stated }: PosedProblem): PosedProblem {
  if (!writtenAs) return stated;
  const parameters = { ...stated.parameters, ...writtenAs.parameters };
  const written = { ...stated, ...writtenAs, ...(Object.keys(parameters).length > 0 && { parameters }) };
  try {
    return same(workOut(written), workOut(stated)) ? written : stated;
  } catch (error) {
    if (error instanceof InputError) return stated;
    throw error;
  }
}
