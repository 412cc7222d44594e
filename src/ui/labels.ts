// How names and numbers are written on screen, so that each reads the same everywhere.
import type { Results } from "../experiment/results.ts";
import type { Settings } from "../experiment/settings.ts";
import type { Complex } from "../formula/wave.ts";
import type { SliceName } from "../problem/problem.ts";
import type { ReferenceKind } from "../problem/reference/reference.ts";
import { methodOf } from "../solver/methods.ts";
import type { Failed } from "../state/storage/database.ts";

export const BACKEND_NAMES: Record<Results["backend"], string> = {
  wasm: "wasm",
  webgpu: "WebGPU",
  "webgpu-ops": "WebGPU, stock operations",
  cpu: "CPU",
};

export const REFERENCE_NAMES: Record<ReferenceKind, string> = {
  exact: "Exact",
  numerical: "Numerical reference",
};

const FAILURE_NAMES = { divergence: "diverged", input: "bad input", unknown: "failed" };

export const describeFailure = ({ cause }: Pick<Failed, "cause">): string =>
  FAILURE_NAMES[cause ?? "unknown"];

/** How a run was made, for an image that leaves the page. */
export function describeRun(settings: Settings): string {
  const { scheme, steps } = settings;
  return `${methodOf(settings).estimateName}, ${scheme === "paper" ? "the paper’s" : "Backwave’s symmetric"} scheme, M = ${steps}`;
}

export function sliceAxisTitle(slice: SliceName, dimension: number): string {
  if (dimension === 1) return "x";
  const rest = slice === "axis" ? "0" : "s";
  return `s, at x = (s, ${dimension === 2 ? rest : `${rest}, …, ${rest}`})`;
}

export const formatTime = (t: number): string => String(Number(t.toPrecision(3)));

export function formatComplex([re, im]: Complex, scale = 1): string {
  const part = (value: number): string =>
    scale >= 0.1 && scale < 1e4 ? Math.abs(value).toFixed(4) : Math.abs(value).toExponential(3);
  const sign = (value: number): string => (value < 0 && Number(part(value)) !== 0 ? "−" : "");
  return `${sign(re)}${part(re)} ${sign(im) || "+"} ${part(im)}i`;
}

export const GRID_SIDE = 100;

const superscript = (power: number): string =>
  String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

/** The points in a grid over d dimensions. */
export function describeGrid(dimension: number): string {
  const power = Math.round(dimension * Math.log10(GRID_SIDE));
  return power <= 6 ? (GRID_SIDE ** dimension).toLocaleString("en-US") : `10${superscript(power)}`;
}
