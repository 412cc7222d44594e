// Gathers the solvers' settings. A setting's control, validation, link key and row in the docs all come from here.
import { GATED_FIELDS } from "../solver/gated/settings.ts";
import { METHODS, type MethodName } from "../solver/methods.ts";
import { PACKET_FIELDS } from "../solver/packets/settings.ts";
import { POOLED_FIELDS } from "../solver/pooled/settings.ts";
import { SPECTRAL_FIELDS } from "../solver/spectral/settings.ts";
import { choice, integer, real, type ValueOf } from "./fields.ts";

const METHOD_LABELS = Object.fromEntries(METHODS.map(({ name, label }) => [name, label])) as Record<
  MethodName,
  string
>;

const { seed, backend, ...gatedTraining } = GATED_FIELDS;

/** In the order of the docs, links and files. */
export const SETTINGS = {
  preset: choice({
    label: "Preset",
    options: { quick: "Quick", precise: "Precise", published: "Published" },
    help: "A ready-made choice of the other settings.",
  }),
  method: choice<MethodName>({
    label: "Method",
    options: { ...METHOD_LABELS, "gauss-newton": "Backwave’s networks" },
    help: "The paper’s network, one of Backwave’s, or a Fourier grid that needs no training.",
  }),
  ...SPECTRAL_FIELDS,
  ...gatedTraining,
  ...PACKET_FIELDS,
  ...POOLED_FIELDS,
  seed,
  backend,
};

/** The numbers of a problem, which are set in the same way. */
export const PROBLEM_NUMBERS = {
  dimension: integer({
    label: "Dimension",
    symbol: "d",
    min: 1,
    max: 256,
    stops: [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 100, 128, 256],
    help: "The number of space coordinates.",
  }),
  nu: real({
    label: "Dispersion",
    symbol: "ν",
    min: -1e12,
    nonZero: true,
    max: 1e12,
    stops: [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4],
    help: "How fast the solution and the random paths spread.",
  }),
  hbar: real({
    label: "Planck’s constant",
    symbol: "ħ",
    min: 0,
    above: true,
    max: 1e12,
    help: "Give ħ and m in place of ν, when time runs forward.",
  }),
  mass: real({
    label: "Mass",
    symbol: "m",
    min: 0,
    above: true,
    max: 1e12,
    help: "The particle’s mass. It goes with ħ.",
  }),
  T: real({
    label: "Final time",
    symbol: "T",
    min: 0,
    above: true,
    max: 1e12,
    stops: [0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4],
    help: "How long the solution is followed.",
  }),
  window: real({
    label: "Window",
    min: 0,
    above: true,
    max: 1e12,
    stops: [1, 2, 3, 4, 5, 6, 8, 10, 15, 20],
    help: "The plotted range of x: 5 means −5 to 5.",
  }),
};

export type SettingKey = keyof typeof SETTINGS;
export type ProblemNumberKey = keyof typeof PROBLEM_NUMBERS;
export type Settings = { [Key in SettingKey]: ValueOf<(typeof SETTINGS)[Key]> };

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];
export const PROBLEM_NUMBER_KEYS = Object.keys(PROBLEM_NUMBERS) as ProblemNumberKey[];
