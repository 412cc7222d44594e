// Backwave's own network of wave packets, trained by Levenberg and Marquardt's method on the symmetric scheme.
import { keysOf } from "../fields.ts";
import { lossPlace } from "../losses.ts";
import type { Method } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { PACKET_FIELDS, TOO_MANY_DIRECTIONS, type PacketSettings } from "./settings.ts";
import { fetched } from "../missing-file.ts";

/** Measured along one direction and along two. A step's time grows as the square of the lumps, until the units run out. */
const SECONDS_A_STEP = [
  { least: 1.3e-3, byLumps: 6e-5, most: 0.04 },
  { least: 0.025, byLumps: 1e-3, most: 1 },
];
const LIKELY_STEPS = [
  { fewest: 75, aRadian: 45 },
  { fewest: 25, aRadian: 15 },
];

export const PACKETS: Method<"gauss-newton", PacketSettings> = {
  name: "gauss-newton",
  network: "packets",
  label: "Wave packets",
  title: "Backwave’s wave packets",
  summary: "Our own network, trained on the CPU.",
  lossAxis: "first fit, then time steps",
  deepLoss: true,
  estimateName: "Backwave’s packets (CPU)",
  description: "Backwave’s packet network, trained on the CPU",
  settings: keysOf(PACKET_FIELDS),
  revision: 1,
  trains: true,
  sampledNearby: false,
  grows: true,
  // The three-point rule's error falls with the time step, and not with training.
  asExactFit: { threePoint: true },
  picture: "packets",
  remedy: "Allow more units if the network reached its most. Otherwise lower the tolerance.",
  objection({ lambda, directions = Infinity }) {
    if (lambda < 1)
      return "Packets take only the Schrödinger equation, since they are made to travel with a wave. Use the method adam (the paper’s gated network).";
    return directions > 2 ? TOO_MANY_DIRECTIONS : undefined;
  },
  cost({ directions = 1, lumps }, settings) {
    const { least, byLumps, most } = SECONDS_A_STEP[directions - 1];
    const aStep = Math.min(least + byLumps * lumps ** 2, most);
    return { seconds: settings.steps * partsOfStep(settings).length * aStep, bytes: 0 };
  },
  likelySteps({ directions = 1, turning }) {
    const { fewest, aRadian } = LIKELY_STEPS[directions - 1];
    return Math.max(fewest, aRadian * turning);
  },
  iterationAt: lossPlace,
  load: async () => {
    const { packetWalk, chooseSteps } = await fetched(import("./walk.ts"));
    return { ...(await fetched(import("./evaluate.ts"))), walk: packetWalk, chooseSteps };
  },
};
