import type { ValuesOf } from "../fields.ts";
import { order, scheme, steps, tolerance, type SolverRules } from "../settings.ts";

export const SPECTRAL_FIELDS = { scheme, order, tolerance, steps };
export type SpectralSettings = ValuesOf<typeof SPECTRAL_FIELDS> & SolverRules;
