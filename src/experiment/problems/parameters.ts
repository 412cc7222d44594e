// A problem's parameters as files and links hold them. A name is only ever a key of its own object.
import { faultOfName } from "../../formula/read/parameter-names.ts";
import { InputError, type Parameter, type Quantity } from "../../problem/problem.ts";
import { findName, isRecord, quote, readQuantity, real } from "../fields.ts";

export type Parameters = Record<string, Parameter<Quantity>>;

const MOST_PARAMETERS = 32;
const PARTS = ["value", "min", "max"] as const;

export const PARAMETER_VALUE = real({
  label: "Parameter",
  min: -Number.MAX_VALUE,
  max: Number.MAX_VALUE,
  help: "A named constant.",
});

/** From an object, or from the text that `parametersText` writes. */
export function readParameters(given: unknown): Parameters {
  const entries =
    typeof given === "string" ? entriesOfText(given) : isRecord(given) ? Object.entries(given) : undefined;
  if (!entries)
    throw new InputError(`parameters must be an object of names with values, not ${quote(given)}.`);
  if (entries.length > MOST_PARAMETERS)
    throw new InputError(`There are ${entries.length} parameters, and the limit is ${MOST_PARAMETERS}.`);
  const parameters = new Map<string, Parameter<Quantity>>();
  for (const [spelling, value] of entries) {
    const name = spelling.trim();
    const fault = parameters.has(name) ? "It is given twice." : faultOfName(name);
    if (fault) throw new InputError(`${quote(name)} cannot be a parameter. ${fault}`);
    parameters.set(name, readParameter(`The parameter ${name}`, value));
  }
  return Object.fromEntries(parameters);
}

function readParameter(title: string, given: unknown): Parameter<Quantity> {
  if (!isRecord(given)) return readQuantity(title, PARAMETER_VALUE, given);
  const parts = Object.entries(given).map(([spelling, part]) => {
    const key = findName(PARTS, spelling);
    if (!key) throw new InputError(`${title} may have a value, a min and a max, and not ${quote(spelling)}.`);
    return [key, readQuantity(`${title}’s ${key}`, PARAMETER_VALUE, part)] as const;
  });
  const { value, ...ends } = Object.fromEntries(parts);
  if (value === undefined) throw new InputError(`${title} needs a value.`);
  return { value, ...ends };
}

/** Each as name:value or name:value:min:max, as in "V0:20;k0:6:0:10". A formula that holds : or ; needs JSON. */
export function parametersText(parameters: Parameters): string {
  const rows = Object.entries(parameters).map(([name, parameter]) =>
    typeof parameter === "object" ? [name, ...PARTS.map((part) => parameter[part] ?? "")] : [name, parameter],
  );
  const plain = rows.flat().every((part) => !/[:;]/.test(String(part)));
  return plain ? rows.map((row) => row.join(":")).join(";") : JSON.stringify(parameters);
}

function entriesOfText(text: string): [string, unknown][] | undefined {
  if (text.trim().startsWith("{")) {
    try {
      return Object.entries(JSON.parse(text) as object);
    } catch {
      return undefined;
    }
  }
  return text
    .split(";")
    .filter((row) => row.trim())
    .map((row) => {
      const [name, ...parts] = row.replace(/^([^:=]*)=/, "$1:").split(":");
      if (parts.length <= 1) return [name, parts[0] ?? ""];
      return [name, Object.fromEntries(parts.flatMap((part, n) => (part ? [[PARTS[n] ?? part, part]] : [])))];
    });
}

/** `changes` on top of `base`. A bare value keeps the ends of the slider that it had. */
export function mergeParameters(base: Parameters = {}, changes: Parameters = {}): Parameters {
  const merged = new Map(Object.entries(base));
  for (const [name, change] of Object.entries(changes)) {
    const before = merged.get(name);
    merged.set(
      name,
      typeof before === "object" && typeof change !== "object" ? { ...before, value: change } : change,
    );
  }
  return Object.fromEntries(merged);
}
