// The exact fit: the schemes' own time steps with perfect networks, by a spectral method.
import type { Method } from "../method.ts";

const SECONDS_TO_START = 0.05;
/** On a typical grid along one, two and three directions. */
const SECONDS_A_STEP = [1e-3, 0.1, 1];

export const SPECTRAL: Method<"least-squares"> = {
  name: "least-squares",
  label: "Exact fit",
  estimateName: "Exact fit (no networks)",
  description: "Exact fit: a spectral method, nothing trained",
  settings: ["method", "scheme", "steps"],
  revision: 1,
  trains: false,
  sampledNearby: false,
  remedy: "Raise the time steps M.",
  objection: ({ directions }) =>
    directions
      ? undefined
      : "This problem varies along more than three directions, which is too many for least-squares (the exact fit). Use the method adam (trained networks).",
  cost: ({ directions = 1 }, { steps }) => ({
    seconds: SECONDS_TO_START + steps * SECONDS_A_STEP[directions - 1],
    bytes: 0,
  }),
  load: async () => ({
    ...(await import("./evaluate.ts")),
    walk: (await import("./walk.ts")).leastSquaresWalk,
  }),
};
