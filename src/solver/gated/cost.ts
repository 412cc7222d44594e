import type { Settings } from "../../experiment/settings.ts";
import { clamp } from "../../numerics/vectors.ts";
import type { Architecture } from "./network.ts";
import { stencilOf } from "./sample.ts";

const totalWidth = ({ networks }: Architecture): number =>
  networks.reduce((sum, { width }) => sum + width, 0);

/** The most points in a pass whose hidden layers, over all copies of x, hold at most `values` numbers. */
export function chunkWithin(values: number, architecture: Architecture, { scheme, batch }: Settings): number {
  const { live, copies, targetFrom } = stencilOf(scheme, architecture.dimension);
  return clamp(Math.floor(values / ((live + copies - targetFrom) * totalWidth(architecture))), 1, batch);
}

/** A rough time for a whole walk on wasm, fitted to `npm run bench` on one server core. */
export function secondsOnWasm(architecture: Architecture, settings: Settings): number {
  const perPoint = 0.06e-6 * totalWidth(architecture) + 0.24e-9 * architecture.weightCount;
  const iteration = (loss: "fit" | Settings["scheme"]): number => {
    const { live, copies, targetFrom } = stencilOf(loss, architecture.dimension);
    const rows = live + (loss === "fit" ? 0 : 0.35 * (copies - targetFrom));
    return 0.9e-3 * architecture.networks.length + settings.batch * rows * perPoint;
  };
  const d = architecture.dimension;
  const size = architecture.networks[0].width;
  const solve =
    settings.lastLayer === "adam"
      ? 0
      : 16 * size * d * (3 ** d * 5e-9 * architecture.weightCount + 2e-8 * size ** 2);
  return (
    settings.fitIterations * iteration("fit") +
    settings.steps * (settings.iterations * iteration(settings.scheme) + solve)
  );
}
