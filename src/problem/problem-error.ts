import type { FormulaError } from "../formula/error.ts";
import { InputError, type PosedProblem } from "./problem.ts";

export type ProblemKey = keyof PosedProblem;

const TITLES: Partial<Record<ProblemKey, string>> = {
  terminal: "terminal (G)",
  driver: "driver (f)",
  potential: "potential (V)",
};

/** A fault in one field of a problem. */
export class ProblemError extends InputError {
  readonly key: ProblemKey;
  /** The cause alone, or with its place if the field is a formula. */
  readonly fault: FormulaError | string;

  constructor(key: ProblemKey, fault: FormulaError | string) {
    const cause =
      typeof fault === "string" ? `: ${fault}` : `, at character ${fault.span.start + 1}: ${fault.message}`;
    super((TITLES[key] ?? key) + cause);
    this.key = key;
    this.fault = fault;
  }
}
