import { clamp } from "../../numerics/vectors.ts";
import type { Architecture } from "./model/network.ts";
import type { GatedSettings } from "./settings.ts";
import type { Phase } from "./training/phase.ts";
import { POINTS_PER_FEATURE, stencilOf } from "./training/sample.ts";

const totalWidth = ({ networks }: Architecture): number =>
  networks.reduce((sum, { width }) => sum + width, 0);

/** The most points in a pass whose hidden layers, over all copies of x, hold at most `values` numbers. */
export function chunkWithin(values: number, architecture: Architecture, { batch }: GatedSettings): number {
  const { live, copies, targetFrom } = stencilOf(architecture.loss, architecture.dimension);
  return clamp(Math.floor(values / ((live + copies - targetFrom) * totalWidth(architecture))), 1, batch);
}

/** Seconds on one server core. `npm run bench -- cost` fits them afresh. */
export const WASM_RATES = {
  /** Calling the kernels of one network, whatever the batch. */
  perNetwork: 1e-5,
  /** For each row that is trained on: the activations of a unit, and the products of a weight. */
  perUnit: 1.4e-8,
  perWeight: 1.6e-10,
  /** A row of the frozen network needs no gradient, and costs this share of a trained one. */
  frozenShare: 0.55,
  /** For each point of a last-layer solve: a weight at each node, and an entry of the normal equations. */
  perSolveWeight: 3e-9,
  perSolveEntry: 3e-9,
};
export type Rates = typeof WASM_RATES;

export function secondsPerIteration(
  architecture: Architecture,
  loss: Phase["loss"],
  batch: number,
  rates: Rates,
): number {
  const perRow = rates.perUnit * totalWidth(architecture) + rates.perWeight * architecture.weightCount;
  const { live, copies, targetFrom } = stencilOf(loss, architecture.dimension);
  const rows = live + (loss === "fit" ? 0 : rates.frozenShare * (copies - targetFrom));
  return rates.perNetwork * architecture.networks.length + batch * rows * perRow;
}

export function secondsPerSolve({ dimension, networks, weightCount }: Architecture, rates: Rates): number {
  const { width } = networks[0];
  const nodes = 3 ** dimension;
  const perPoint = nodes * rates.perSolveWeight * weightCount + rates.perSolveEntry * width ** 2;
  return POINTS_PER_FEATURE * width * dimension * perPoint;
}

/** How many times slower than the kernels stock operations train: on the CPU, on a software adapter, and as version 1 rounds. */
const SLOWDOWNS: Record<string, number> = { "wasm-ops": 20, "webgpu-ops": 400, firstRelease: 10 };

/** Where version 1's numbers depend on the last bit of its arithmetic: see stock/first-release.ts. */
export const roundsAsFirstRelease = (settings: GatedSettings, inputs: number): boolean =>
  settings.keepsFirstRounding === true &&
  (settings.lastLayer === "least-squares" || (settings.scheme === "symmetric" && inputs > 3));

/** A rough time for a whole walk without a GPU. */
export function secondsOnWasm(architecture: Architecture, settings: GatedSettings): number {
  const slowdown =
    SLOWDOWNS[settings.backend] ??
    (roundsAsFirstRelease(settings, architecture.dimension) ? SLOWDOWNS.firstRelease : 1);
  const iteration = (loss: Phase["loss"]): number =>
    slowdown * secondsPerIteration(architecture, loss, settings.batch, WASM_RATES);
  const solve = settings.lastLayer === "adam" ? 0 : secondsPerSolve(architecture, WASM_RATES);
  return (
    settings.fitIterations * iteration("fit") +
    settings.steps * (settings.iterations * iteration(architecture.loss) + solve)
  );
}
