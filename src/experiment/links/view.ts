import { InputError } from "../../problem/problem.ts";
import type { Reading } from "../experiment.ts";
import { choice, integer, readField, type NumberField, type ValueOf } from "../fields.ts";
import { MARKER, RESULT } from "../sweeps/question.ts";
import { SEEDS } from "../sweeps/seeds.ts";
import { STUDY_TITLES } from "../sweeps/study-titles.ts";

const flag = (label: string, help: string): NumberField => integer({ label, min: 0, max: 1, help });

/** What a link says besides the experiment. */
export const VIEW_FIELDS = {
  screen: choice({
    label: "Screen",
    options: { solve: "Solve", compare: "Compare", learn: "Learn", benchmark: "Benchmark" },
    help: "Which screen opens.",
  }),
  slice: choice({
    label: "Slice",
    options: { axis: "Axis", diagonal: "Diagonal" },
    help: "The line along which the wave is plotted.",
  }),
  map: choice({
    label: "Map",
    options: { re: "Re", im: "Im", modulus: "|u|", error: "Error" },
    help: "What the map in the Paths panel shows.",
  }),
  waves: choice({
    label: "Waves",
    options: { parts: "Re and Im", density: "Density and phase" },
    help: "What the wave plots show.",
  }),
  prices: choice({
    label: "Prices",
    options: { off: "In x", money: "Prices", shares: "Shares" },
    help: "Plots an option against its price, with the hedge in money or in shares.",
  }),
  marker: MARKER,
  gradient: flag("Gradient", "1 also plots the wave’s gradient Z, beside its exact value."),
  study: choice({
    label: "Study",
    options: {
      map: "A map",
      sweep: "A sweep",
      pins: "Pinned runs",
      imported: "Imported runs",
      ...STUDY_TITLES,
    },
    help: "What the Compare screen shows.",
  }),
  seeds: SEEDS,
  result: RESULT,
  lesson: integer({
    label: "Lesson",
    min: 1,
    max: 99,
    help: "Which lesson the Learn screen shows, by its number in teaching.md, which is not its place in the course.",
  }),
  focus: choice({
    label: "Focus",
    options: {
      none: "None",
      waves: "Waves",
      paths: "Paths",
      network: "Network",
      training: "Training",
      walkers: "Walkers",
    },
    help: "The panel that is enlarged to fill the stage. Only the pooled network has walkers.",
  }),
  hidePaths: flag("Paths", "1 closes the Paths panel."),
  hideNetwork: flag("Network", "1 closes the Network panel."),
  hideTraining: flag("Training", "1 closes the Training panel."),
  projector: flag("Projector", "1 gives large type and thick lines, and hides Solve’s settings."),
  embed: flag("Embed", "1 shows only the equation, the wave, the time bar, Run and the verdict."),
  autorun: flag("Autorun", "1 starts the run when the link opens."),
};

/** These are kept as text, and read by the Compare screen: a sweep's values, the pinned experiments as JSON, and the solvers that a race goes without. */
const TEXT_KEYS = ["vary", "pins", "without"] as const;

type FieldKey = Exclude<keyof typeof VIEW_FIELDS, "marker">;
export type View = { [Key in FieldKey]: ValueOf<(typeof VIEW_FIELDS)[Key]> } & Record<
  (typeof TEXT_KEYS)[number],
  string
> & { marker?: number };

export const DEFAULT_VIEW: View = {
  screen: "solve",
  slice: "axis",
  map: "re",
  waves: "parts",
  prices: "off",
  marker: undefined,
  gradient: 0,
  study: "map",
  vary: "steps:4,8,16,32",
  seeds: 1,
  result: "none",
  pins: "",
  without: "",
  lesson: 2,
  focus: "none",
  hidePaths: 0,
  hideNetwork: 0,
  hideTraining: 0,
  projector: 0,
  embed: 0,
  autorun: 0,
};

export const VIEW_KEYS = Object.keys(DEFAULT_VIEW) as (keyof View)[];

const describesSweep = (given: object): boolean => ["vary", "seeds", "result"].some((key) => key in given);

/** What differs from the default and concerns the screen that is shown. */
export function viewEntries(given: Partial<View>): [string, unknown][] {
  const view: View = { ...DEFAULT_VIEW, ...(describesSweep(given) && { study: "sweep" }), ...given };
  const compares = (study: View["study"]): boolean => view.screen === "compare" && view.study === study;
  const concerns: Partial<Record<keyof View, boolean>> = {
    study: view.screen === "compare" && !compares("sweep"),
    vary: compares("sweep"),
    seeds: compares("sweep"),
    result: compares("sweep"),
    pins: compares("pins"),
    without: compares("race"),
    lesson: view.screen === "learn",
    focus: view.screen === "solve",
  };
  // The lesson and the study are always named, since their defaults depend on the version. `vary` names a sweep.
  const isNeeded = (key: keyof View): boolean =>
    ["lesson", "study", "vary"].includes(key) || view[key] !== DEFAULT_VIEW[key];
  return VIEW_KEYS.filter((key) => isNeeded(key) && (concerns[key] ?? true)).map((key) => [key, view[key]]);
}

const FLAG_WORDS = new Map(Object.entries({ "": "1", true: "1", yes: "1", false: "0", no: "0" }));

export function readView(given: Record<string, string>): Reading<Partial<View>> {
  const value: Record<string, unknown> = {};
  const faults: string[] = [];
  for (const key of TEXT_KEYS) if (key in given) value[key] = given[key];
  for (const [key, field] of Object.entries(VIEW_FIELDS).filter(([key]) => key in given)) {
    const isFlag = field.kind === "number" && field.max === 1;
    try {
      value[key] = readField(key, field, (isFlag && FLAG_WORDS.get(given[key].toLowerCase())) || given[key]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error.message);
    }
  }
  // A lesson needs no screen=learn beside it.
  if ("lesson" in given) value.screen ??= "learn";
  if (describesSweep(given)) value.study ??= "sweep";
  return { value, faults, warnings: [] };
}
