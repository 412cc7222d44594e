// The problem that a draft stands for, or what is wrong in each of its boxes.
import { readQuantity } from "../../experiment/fields.ts";
import { workOut, type WorkedOut } from "../../experiment/problems/numbers.ts";
import { PARAMETER_VALUE, readParameters } from "../../experiment/problems/parameters.ts";
import { PROBLEM_READERS } from "../../experiment/problems/read-problem.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { FormulaError, type Span } from "../../formula/error.ts";
import { version3Spelling } from "../../formula/read/later-spellings.ts";
import { parse } from "../../formula/read/parse.ts";
import type { Formula } from "../../formula/syntax.ts";
import { hasRForX, withR } from "../../problem/formulas.ts";
import { ProblemError } from "../../problem/problem-error.ts";
import {
  InputError,
  isEquationName,
  isHeat,
  type FormulaKey,
  type PosedProblem,
  type Problem,
  type Quantity,
} from "../../problem/problem.ts";
import { formulaKeysOf, numberKeysOf, ROW_PARTS, type Draft, type ParameterRow } from "./draft.ts";
import { versionFor } from "./edited-experiment.ts";

export interface Fault {
  message: string;
  span?: Span;
  /** Whole formulas that may have been meant. */
  offers?: string[];
  /** A name that could be made a parameter. */
  unknownName?: string;
}

export interface DraftReading {
  /** Only if no box is at fault. */
  posed?: PosedProblem;
  /** Is λ 0? */
  heat: boolean;
  formulas: Partial<Record<FormulaKey, Formula>>;
  /** By the problem's field, or by `rowKey`. */
  faults: Record<string, Fault | undefined>;
}

export const rowKey = ({ name }: ParameterRow): string => `parameter ${name}`;

export function faultOf(error: InputError | FormulaError): Fault {
  const cause = error instanceof ProblemError ? error.fault : error;
  if (typeof cause === "string") return { message: cause };
  if (!(cause instanceof FormulaError)) return { message: cause.message };
  return { message: cause.message, span: cause.span, offers: cause.offers, unknownName: cause.unknownName };
}

/** Boxes that may be left empty. All but `before` and the exact solution are then 0. */
const OPTIONAL: FormulaKey[] = ["driver", "before", "potential", "g", "exact"];

/** `last` is the experiment as it stands, whose d and λ are used while the draft's cannot be worked out. */
export function readDraft(draft: Draft, last: { version: number; problem: Problem }): DraftReading {
  const faults: DraftReading["faults"] = {};
  const formulas: DraftReading["formulas"] = {};
  function attempt<Value>(key: string, read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError || error instanceof FormulaError)) throw error;
      faults[key] ??= faultOf(error);
      return undefined;
    }
  }

  const forward = draft.form === "forward";
  const names = [...draft.parameters.map(({ name }) => name), ...(forward ? ["hbar", "mass"] : [])];
  const numberNames = [...names, "dimension", "window", ...(forward ? ["g"] : [])];
  function checked<Read>(quantities: Read): Read {
    for (const text of [quantities].flat()) {
      if (typeof text !== "string") continue;
      const version3 = version3Spelling(text, 1, numberNames) !== undefined;
      parse(text, { dimension: 1, allowsU: false, parameters: numberNames, strict: true, version3 });
    }
    return quantities;
  }

  const posed: PosedProblem = {};
  // Left out, it is the Schrödinger equation, so an older experiment keeps its version.
  if (draft.equation === "heat") posed.equation = "heat";
  if (draft.equation === "between") {
    posed.equation = attempt("equation", () => {
      if (!draft.lambda.trim()) throw new InputError("λ needs a value from 0 to 1.");
      const lambda = PROBLEM_READERS.equation(draft.lambda, "equation") as Quantity;
      return isEquationName(lambda) ? lambda : checked(lambda);
    });
  }
  for (const key of numberKeysOf(draft))
    Object.assign(posed, { [key]: attempt(key, () => checked(PROBLEM_READERS[key](draft[key], key))) });
  const parameters = draft.parameters.map((row) => {
    const parts = ROW_PARTS.filter((part) => part === "value" || row[part].trim()).map((part) => {
      const read = (): Quantity => {
        if (!row[part].trim()) throw new InputError(`${row.name} needs a value.`);
        return checked(readQuantity(`The ${part} of ${row.name}`, PARAMETER_VALUE, row[part]));
      };
      return [part, attempt(rowKey(row), read)] as const;
    });
    return [row.name, parts.length > 1 ? Object.fromEntries(parts) : parts[0][1]] as const;
  });
  if (parameters.length > 0 && Object.keys(faults).length === 0)
    posed.parameters = attempt("parameters", () => readParameters(Object.fromEntries(parameters)));
  if (draft.boundary !== "open") posed.boundary = draft.boundary;

  const worked = workedOut(posed) ?? last.problem;
  const dimension = typeof posed.dimension === "number" ? posed.dimension : worked.dimension;
  const heat = draft.equation === "between" ? isHeat(worked) : draft.equation === "heat";
  const keys = formulaKeysOf(draft, heat).filter((key) => draft[key].trim() || !OPTIONAL.includes(key));
  for (const key of keys) posed[key] = draft[key];
  const { strictFormulas, blankProblem } = rulesOf({ version: versionFor(posed, last) });
  const scope = {
    dimension,
    parameters: names,
    strict: strictFormulas,
    version3: "equation" in blankProblem,
    radial: "equation" in blankProblem && dimension === 1 && hasRForX(posed),
  };
  for (const key of keys) {
    const allowsU = key === "driver";
    const formula = attempt(key, () =>
      parse(draft[key], { ...scope, allowsStates: key === "initial", allowsU, allowsZ: allowsU && heat }),
    );
    formulas[key] = formula && scope.radial ? withR(formula) : formula;
  }
  posed.slices = draft.slices;
  return { heat, formulas, faults, posed: Object.keys(faults).length === 0 ? posed : undefined };
}

/** The numbers, if d or λ has to be worked out and can be. */
function workedOut(posed: PosedProblem): WorkedOut | undefined {
  if (typeof posed.dimension !== "string" && posed.equation === undefined) return undefined;
  try {
    return workOut(posed);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
