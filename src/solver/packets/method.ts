// Backwave's own network of wave packets, trained by Levenberg and Marquardt's method on the symmetric scheme.
import { keysOf } from "../fields.ts";
import { lossPlace } from "../losses.ts";
import type { Method } from "../method.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { PACKET_FIELDS, TOO_MANY_DIRECTIONS, type PacketSettings } from "./settings.ts";
import { fetched } from "../missing-file.ts";

/** Measured with a typical number of units, along one direction and along two. */
const SECONDS_A_STEP = [4e-3, 0.15];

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
  cost: ({ directions = 1 }, settings) => ({
    seconds: settings.steps * partsOfStep(settings).length * SECONDS_A_STEP[directions - 1],
    bytes: 0,
  }),
  iterationAt: lossPlace,
  load: async () => {
    const { packetWalk, chooseSteps } = await fetched(import("./walk.ts"));
    return { ...(await fetched(import("./evaluate.ts"))), walk: packetWalk, chooseSteps };
  },
};
