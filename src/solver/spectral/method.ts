// The exact fit: the schemes' own time steps with perfect networks, by a spectral method.
import { keysOf } from "../fields.ts";
import { MOST_STEPS } from "../settings.ts";
import type { Method } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { SPECTRAL_FIELDS, type SpectralSettings } from "./settings.ts";
import { fetched } from "../missing-file.ts";

const SECONDS_TO_START = 0.05;
/** On a typical grid along one, two and three directions, with the trials and the reference. */
const SECONDS_A_STEP = [2e-4, 0.025, 0.5];

/** For smooth playback, in one dimension and in more. */
const FEWEST_STEPS = [100, 25];
/** In multiples of the first guess at M. Trying the fourth order costs about this much, so below it nothing can be won. */
const FOURTH_ORDER_FROM = 20;

const NO_FOURTH_ORDER =
  "A fourth-order step runs partly backward in time, which blows up unless λ = 1, so the second order was used.";

export const SPECTRAL: Method<"least-squares", SpectralSettings> = {
  name: "least-squares",
  label: "Exact fit",
  summary: "A spectral method that trains nothing.",
  estimateName: "Exact fit (no networks)",
  description: "Exact fit: a spectral method, nothing trained",
  settings: keysOf(SPECTRAL_FIELDS),
  revision: 1,
  trains: false,
  sampledNearby: false,
  picture: "modes",
  remedy: "Raise the time steps M.",
  objection: ({ directions, lambda }) =>
    directions
      ? undefined
      : `This problem varies along more than three directions, which is too many for least-squares (the exact fit). Use trained networks: the method adam${lambda < 1 ? "" : " or, from version 2, the network pooled"}.`,
  corrections: ({ lambda }, { order }) =>
    lambda < 1 && order === "fourth" ? [{ change: { order: "second" }, warning: NO_FOURTH_ORDER }] : [],
  cost: ({ directions = 1 }, settings) => ({
    seconds:
      SECONDS_TO_START + settings.steps * partsOfStep(settings).length * SECONDS_A_STEP[directions - 1],
    bytes: 0,
  }),
  load: async () => ({
    ...(await fetched(import("./evaluate.ts"))),
    async *chooseSteps(equation, settings, shown) {
      const { measureSteps } = await fetched(import("./choose-steps.ts"));
      const { foretellSteps } = await fetched(import("./foretell-steps.ts"));
      const fewest = FEWEST_STEPS[Math.min(equation.dimension, 2) - 1];
      const foretold = yield* foretellSteps(equation, settings, shown, fewest);
      if (foretold) return foretold;
      return yield* measureSteps(equation, settings, shown, {
        fewest,
        most: MOST_STEPS,
        fourthOrderFrom: FOURTH_ORDER_FROM * settings.steps,
      });
    },
    walk: (await fetched(import("./walk.ts"))).exactFitWalk,
  }),
};
