// How names and numbers are written on screen, so that each reads the same everywhere.
import type { Results } from "../experiment/results.ts";
import type { Settings } from "../experiment/settings.ts";
import type { Complex } from "../formula/wave.ts";
import { toDigits } from "../numerics/rounding.ts";
import { coordinateName } from "../problem/formulas.ts";
import { domainOf, middleOf } from "../problem/domain.ts";
import { isClassical } from "../problem/physics/classical.ts";
import { isForward, type Problem, type SliceName } from "../problem/problem.ts";
import type { ReferenceKind } from "../problem/reference/reference.ts";
import { methodOf } from "../solver/methods.ts";
import type { Failed } from "../state/storage/database.ts";

export const BACKEND_NAMES: Record<Results["backend"], string> = {
  wasm: "wasm",
  "wasm-ops": "wasm, stock operations",
  webgpu: "WebGPU",
  "webgpu-ops": "WebGPU, stock operations",
  cpu: "CPU",
};

export const REFERENCE_NAMES: Record<ReferenceKind | "sketch", string> = {
  exact: "Exact",
  numerical: "Numerical reference",
  sketch: "Quick exact fit",
};

const PAPER_WORDS = { wave: "u", given: "Terminal value", walk: "from T back to 0", end: "0" };
const FORWARD_WORDS = { wave: "ψ", given: "Initial wave", walk: "from 0 to T", end: "T" };
const FORWARD_HEAT_WORDS = { ...FORWARD_WORDS, wave: "u", given: "Initial value" };

/** The words of a problem's own form: its unknown, its given wave, the way that its clock runs, and where that ends. */
export const wordsOf = (problem: Problem): typeof PAPER_WORDS =>
  isForward(problem) ? (isClassical(problem) ? FORWARD_HEAT_WORDS : FORWARD_WORDS) : PAPER_WORDS;

/** What ν is called in a heat problem. */
export const DIFFUSION = "Diffusion";

const FAILURE_NAMES = { divergence: "diverged", input: "bad input", unknown: "failed" };

export const describeFailure = ({ cause }: Pick<Failed, "cause">): string =>
  FAILURE_NAMES[cause ?? "unknown"];

/** How a run was made, for an image that leaves the page. */
export function describeRun(settings: Settings): string {
  const { scheme, steps } = settings;
  return `${methodOf(settings).estimateName}, ${scheme === "paper" ? "the paper’s" : "Backwave’s symmetric"} scheme, M = ${steps}`;
}

export const lossAxisOf = (settings: Settings): string => methodOf(settings).lossAxis ?? "iteration";

function sliceAxisTitle(slice: SliceName, dimension: number, middle: number): string {
  const rest = slice === "axis" ? formatNumber(middle) : "s";
  return `s, at x = (s, ${dimension === 2 ? rest : `${rest}, …, ${rest}`})`;
}

export const axisTitleOf = (problem: Problem, slice: number): string =>
  problem.dimension === 1
    ? coordinateName(problem)
    : sliceAxisTitle(problem.slices[slice], problem.dimension, middleOf(domainOf(problem)));

/** To a few digits, with a power of ten where zeros would be hard to count. */
export function formatNumber(value: number, significant = 3): string {
  const [digits, power] = value
    .toExponential(significant - 1)
    .split("e")
    .map(Number);
  const text =
    power >= -4 && power < 5 ? String(toDigits(value, significant)) : `${digits}×10${superscript(power)}`;
  return text.replace(/^-/, "−");
}

export const formatTime = (t: number): string => formatNumber(t);

export function formatComplex([re, im]: Complex, scale = 1): string {
  const part = (value: number): string =>
    scale >= 0.1 && scale < 1e4 ? Math.abs(value).toFixed(4) : Math.abs(value).toExponential(3);
  const sign = (value: number): string => (value < 0 && Number(part(value)) !== 0 ? "−" : "");
  return `${sign(re)}${part(re)} ${sign(im) || "+"} ${part(im)}i`;
}

export const GRID_SIDE = 100;

export const superscript = (power: number): string =>
  String(power)
    .replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)])
    .replace("-", "⁻");

/** The points in a grid over d dimensions. */
export function describeGrid(dimension: number): string {
  const power = Math.round(dimension * Math.log10(GRID_SIDE));
  return power <= 6 ? (GRID_SIDE ** dimension).toLocaleString("en-US") : `10${superscript(power)}`;
}
