import type { ValuesOf } from "../fields.ts";
import { mostUnits, network, order, rounds, steps, tolerance } from "../settings.ts";

export const PACKET_FIELDS = { network, order, tolerance, steps, mostUnits, rounds };
export type PacketSettings = ValuesOf<typeof PACKET_FIELDS>;
