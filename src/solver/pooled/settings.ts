import type { ValuesOf } from "../fields.ts";
import { mostUnits, network, order, rounds, seed, steps, tolerance } from "../settings.ts";

export const POOLED_FIELDS = { network, order, tolerance, steps, mostUnits, rounds, seed };
export type PooledSettings = ValuesOf<typeof POOLED_FIELDS>;
