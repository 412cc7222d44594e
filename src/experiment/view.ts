import { InputError } from "../problem/problem.ts";
import type { Reading } from "./experiment.ts";
import { choice, integer, readField, type ValueOf } from "./fields.ts";

const flag = (label: string, help: string): ReturnType<typeof integer> =>
  integer({ label, min: 0, max: 1, help });

/** What a link says besides the experiment. */
export const VIEW_FIELDS = {
  screen: choice({
    label: "Screen",
    options: { solve: "Solve", benchmark: "Benchmark" },
    help: "Which screen opens.",
  }),
  slice: choice({
    label: "Slice",
    options: { axis: "Axis", diagonal: "Diagonal" },
    help: "Which slice is plotted.",
  }),
  map: choice({
    label: "Map",
    options: { re: "Re", im: "Im", modulus: "|u|", error: "Error" },
    help: "What the space–time map shows.",
  }),
  embed: flag("Embed", "1 shows only the plots, the time bar and Run."),
  autorun: flag("Autorun", "1 starts the run when the link opens."),
};

type ViewKey = keyof typeof VIEW_FIELDS;
export type View = { [Key in ViewKey]: ValueOf<(typeof VIEW_FIELDS)[Key]> };

export const VIEW_KEYS = Object.keys(VIEW_FIELDS) as ViewKey[];
export const DEFAULT_VIEW: View = { screen: "solve", slice: "axis", map: "re", embed: 0, autorun: 0 };

export function viewEntries(view: Partial<View>): [string, unknown][] {
  return VIEW_KEYS.filter((key) => view[key] !== DEFAULT_VIEW[key]).map((key) => [key, view[key]]);
}

const FLAG_WORDS = new Map(Object.entries({ "": "1", true: "1", yes: "1", false: "0", no: "0" }));

export function readView(given: Record<string, string>): Reading<Partial<View>> {
  const [value, faults]: [Record<string, unknown>, string[]] = [{}, []];
  for (const key of VIEW_KEYS.filter((key) => key in given)) {
    const field = VIEW_FIELDS[key];
    const isFlag = field.kind === "number" && field.max === 1;
    try {
      value[key] = readField(key, field, (isFlag && FLAG_WORDS.get(given[key].toLowerCase())) || given[key]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  return { value, faults, warnings: [] };
}
