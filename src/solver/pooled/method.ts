// Backwave's own network for many dimensions, which learns log u with one small network shared by all coordinates.
import { keysOf } from "../fields.ts";
import { lossPlace } from "../losses.ts";
import type { Method } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { POOLED_FIELDS, type PooledSettings } from "./settings.ts";
import { fetched } from "../missing-file.ts";

/** For each dimension. It includes the twin, a second walk that estimates the error. */
const SECONDS_A_STEP = 2e-3;
/** The walkers that are kept with each step. */
const BYTES_A_DIMENSION = 2048;

export const POOLED: Method<"gauss-newton", PooledSettings> = {
  name: "gauss-newton",
  network: "pooled",
  label: "Pooled",
  title: "Backwave’s pooled network",
  summary: "Our own network for many dimensions, trained on the CPU.",
  lossAxis: "first fit, then time steps",
  deepLoss: true,
  estimateName: "Backwave’s pooled network (CPU)",
  description: "Backwave’s pooled network, trained on the CPU",
  settings: keysOf(POOLED_FIELDS),
  revision: 1,
  trains: true,
  estimatesError: true,
  hasWalkers: true,
  sampledNearby: false,
  grows: true,
  // It steps in log u, so it has no `asExactFit`.
  picture: "curves",
  needsChosenSteps: true,
  needsDivergenceExplained: true,
  remedy:
    "Shorten T. The wave may have formed ripples, zeros or links between coordinates that this network cannot hold.",
  objection({ lambda, hasZeros, boundary, directions = Infinity }) {
    if (lambda < 1)
      return "The pooled network takes only the Schrödinger equation, since it follows a wave’s phase and mass. Use the method adam (the paper’s gated network).";
    const other = directions <= 2 ? "the network packets" : "the method adam (the paper’s gated network)";
    if (boundary !== "open") return `The pooled network cannot take walls. Use ${other}.`;
    if (!hasZeros) return undefined;
    return `The given wave has zeros, where it has no logarithm for the pooled network to learn. Use ${other}.`;
  },
  cost: ({ dimension }, settings) => ({
    seconds: settings.steps * partsOfStep(settings).length * dimension * SECONDS_A_STEP,
    bytes: BYTES_A_DIMENSION * dimension * settings.steps,
  }),
  iterationAt: lossPlace,
  load: async () => ({
    ...(await fetched(import("./evaluate.ts"))),
    ...(await fetched(import("./choose-steps.ts"))),
    walk: (await fetched(import("./walk.ts"))).pooledWalk,
  }),
};
