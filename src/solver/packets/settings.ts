import type { ValuesOf } from "../fields.ts";
import { mostUnits, network, order, rounds, steps, tolerance } from "../settings.ts";

export const PACKET_FIELDS = { network, order, tolerance, steps, mostUnits, rounds };
export type PacketSettings = ValuesOf<typeof PACKET_FIELDS>;

export const TOO_MANY_DIRECTIONS =
  "This problem varies along more than two directions, which is too many for packets. Use the network pooled, or the method adam (the paper’s gated network).";
