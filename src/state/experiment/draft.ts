// An equation as it is being typed, in either form, and the problem that it stands for.
import { FormulaError } from "../../formula/error.ts";
import { parse } from "../../formula/parse.ts";
import { print } from "../../formula/print.ts";
import type { Formula } from "../../formula/syntax.ts";
import { reverseTime } from "../../problem/formulas.ts";
import { fromPhysical, toPhysical, type Physical } from "../../problem/physicist.ts";
import type { Problem } from "../../problem/problem.ts";
import type { FormulaKey } from "../../problem/problem.ts";

export type Form = "terminal" | "physical";
export type TextKey = FormulaKey | keyof Physical<string>;

export interface Draft extends Omit<Problem, FormulaKey>, Record<TextKey, string> {
  /** In the physicist's form, `exact` is written in forward time too. */
  form: Form;
}

export const FORM_KEYS: Record<Form, TextKey[]> = {
  terminal: ["terminal", "driver", "exact"],
  physical: ["initial", "potential", "coupling", "exact"],
};

/** A box's formula or its fault. Only the exact solution may be left empty. */
export function readText(draft: Draft, key: TextKey): Formula | FormulaError | undefined {
  if (key === "exact" && !draft.exact.trim()) return undefined;
  try {
    return parse(draft[key], { dimension: draft.dimension, allowsU: key === "driver" });
  } catch (error) {
    if (error instanceof FormulaError) return error;
    throw error;
  }
}

const readFormula = (draft: Draft, key: TextKey): Formula | undefined => {
  const read = readText(draft, key);
  return read instanceof FormulaError ? undefined : read;
};

/** The terminal-value problem that a draft stands for, if every box can be read. */
export function problemOf(draft: Draft): Problem | undefined {
  if (FORM_KEYS[draft.form].some((key) => readText(draft, key) instanceof FormulaError)) return undefined;
  const { dimension, nu, T, window, slices, terminal, driver } = draft;
  const [initial, potential, coupling, exact] = FORM_KEYS.physical.map((key) => readFormula(draft, key));
  const physical = draft.form === "physical" && initial && potential && coupling;
  const formulas = physical ? fromPhysical({ initial, potential, coupling }) : { terminal, driver };
  return {
    dimension,
    nu,
    T,
    window,
    ...formulas,
    ...(exact && { exact: physical ? print(reverseTime(exact)) : draft.exact }),
    slices,
  };
}

/** A draft in the paper's form, rewritten in `form` if its driver allows that. */
export function inForm(form: Form, plain: Draft): Draft | undefined {
  if (form === "terminal") return plain;
  const [terminal, driver, exact] = FORM_KEYS.terminal.map((key) => readFormula(plain, key));
  const physical = terminal && driver && toPhysical(terminal, driver);
  return physical && { ...plain, ...physical, exact: exact ? print(reverseTime(exact)) : "", form };
}
