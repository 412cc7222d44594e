// The paper's method: gated networks, trained by Adam.
import type { Traits } from "../../problem/analysis/traits.ts";
import { keysOf } from "../fields.ts";
import type { Correction, Method } from "../method.ts";
import { secondsOnWasm } from "./cost.ts";
import { architecture } from "./model/network.ts";
import { GATED_FIELDS, type GatedSettings } from "./settings.ts";
import { fetched } from "../missing-file.ts";

/** The weights, Adam's moments, the gradient and the temporaries of an update. */
const COPIES_OF_WEIGHTS = 24;
const BYTES_OF_A_WEIGHT = 4;

/** Each step takes a hundred iterations or more and leaves a little noise, so more steps cost minutes and gain nothing. */
export const MOST_CHOSEN_STEPS = 400;

/** The solve takes E by quadrature, which costs 3ᵈ points. */
export const canSolveLastLayer = (scheme: GatedSettings["scheme"], inputs: number): boolean =>
  scheme === "symmetric" && inputs <= 3;

/** The number of inputs that the networks take. */
export const inputCount = ({ directions, dimension }: Traits, inputs: GatedSettings["inputs"]): number =>
  (inputs === "directions" && directions) || dimension;

function corrections(
  traits: Traits,
  { inputs, scheme, lastLayer, margin }: GatedSettings,
): Correction<GatedSettings>[] {
  const found: Correction<GatedSettings>[] = [];
  if (inputs === "directions" && !traits.directions) {
    found.push({
      change: { inputs: "axes" },
      warning: "This problem varies along more than three directions, so the first layer reads all of x.",
    });
  }
  if (lastLayer === "least-squares" && traits.lambda === 0) {
    if (inputCount(traits, inputs) > 1)
      found.push({
        change: { lastLayer: "adam" },
        warning: "For heat, solving the last layer needs a single input, so Adam alone trains it.",
      });
  } else if (lastLayer === "least-squares" && !canSolveLastLayer(scheme, inputCount(traits, inputs))) {
    found.push({
      change: { lastLayer: "adam" },
      warning:
        "Solving the last layer needs the symmetric scheme and at most three inputs, so Adam alone trains it.",
    });
  }
  if (margin > 0 && traits.boundary !== "open") {
    found.push({
      change: { margin: 0 },
      warning: "Between walls every point is drawn inside them, so the margin is not used.",
    });
  }
  return found;
}

export const GATED: Method<"adam", GatedSettings> = {
  name: "adam",
  label: "Trained networks",
  title: "Paper’s gated network",
  summary: "Trained by Adam, on WebGPU where there is one.",
  estimateName: "Networks’ estimate",
  description: "The paper’s gated network, trained by Adam",
  settings: keysOf(GATED_FIELDS),
  revision: 1,
  trains: true,
  sampledNearby: true,
  asExactFit: { order: "second" },
  picture: "gates",
  remedy: "Raise the time steps M or the iterations.",
  memoryRemedy: "Lower hidden (h) or steps (M), or use the shared network.",
  objection: () => undefined,
  corrections,
  cost(traits, settings) {
    const network = architecture(inputCount(traits, settings.inputs), settings, traits.lambda === 0);
    return {
      seconds: secondsOnWasm(network, settings),
      bytes: BYTES_OF_A_WEIGHT * COPIES_OF_WEIGHTS * network.weightCount,
    };
  },
  iterationAt: ({ fitIterations, steps, iterations }, j) => fitIterations + (steps - j) * iterations,
  load: async () => ({
    ...(await fetched(import("./model/evaluate.ts"))),
    ...(await fetched(import("./training/targets.ts"))),
    async *chooseSteps(equation, settings, shown) {
      const { measureSteps } = await fetched(import("../spectral/choose-steps.ts"));
      const limits = {
        fewest: settings.steps,
        most: Math.max(MOST_CHOSEN_STEPS, settings.steps),
        fourthOrderFrom: Infinity,
      };
      const { change, limit } = yield* measureSteps(
        equation,
        { ...settings, order: "second", threePoint: settings.scheme === "symmetric" },
        shown,
        limits,
      );
      return { change: { steps: change.steps }, limit };
    },
    learned: async (...task) => (await fetched(import("./model/learned.ts"))).learned(...task),
    // The trainers are loaded only to train.
    async *walk(...task) {
      yield* (await fetched(import("./training/walk.ts"))).adamWalk(...task);
    },
  }),
};
