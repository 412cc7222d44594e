// The problem that a draft stands for, or what is wrong in each of its boxes.
import { readQuantity } from "../../experiment/fields.ts";
import { workOut } from "../../experiment/problems/numbers.ts";
import { PARAMETER_VALUE, readParameters } from "../../experiment/problems/parameters.ts";
import { PROBLEM_READERS } from "../../experiment/problems/read-problem.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { FormulaError, type Span } from "../../formula/error.ts";
import { parse } from "../../formula/read/parse.ts";
import type { Formula } from "../../formula/syntax.ts";
import { ProblemError } from "../../problem/problem-error.ts";
import { InputError, type FormulaKey, type PosedProblem, type Quantity } from "../../problem/problem.ts";
import { FORM_KEYS, numberKeysOf, ROW_PARTS, type Draft, type ParameterRow } from "./draft.ts";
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

/** Boxes that may be left empty. All but the exact solution are then 0. */
const OPTIONAL: FormulaKey[] = ["driver", "potential", "g", "exact"];

/** `last` is the experiment as it stands, whose d is used while the draft's cannot be worked out. */
export function readDraft(draft: Draft, last: { version: number; dimension: number }): DraftReading {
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
    for (const text of [quantities].flat())
      if (typeof text === "string")
        parse(text, { dimension: 1, allowsU: false, parameters: numberNames, strict: true });
    return quantities;
  }

  const posed: PosedProblem = {};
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

  const scope = {
    dimension: dimensionOf(posed) ?? last.dimension,
    parameters: names,
    strict: rulesOf({ version: versionFor(posed, last) }).strictFormulas,
  };
  for (const key of FORM_KEYS[draft.form]) {
    if (OPTIONAL.includes(key) && !draft[key].trim()) continue;
    posed[key] = draft[key];
    formulas[key] = attempt(key, () => parse(draft[key], { ...scope, allowsU: key === "driver" }));
  }
  posed.slices = draft.slices;
  return { formulas, faults, posed: Object.keys(faults).length === 0 ? posed : undefined };
}

function dimensionOf(posed: PosedProblem): number | undefined {
  if (typeof posed.dimension !== "string") return posed.dimension;
  try {
    return workOut(posed).dimension;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
