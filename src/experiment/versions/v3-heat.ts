// Version 3's defaults for the gated network, where λ < 1.
import type { Settings } from "../settings.ts";
import type { Context } from "./version.ts";

export function heatDefaults({ analysis }: Context): Partial<Settings> {
  return { steps: 20, batch: 128, iterations: 150, ...(analysis.lambda === 0 && { lastLayer: "adam" }) };
}
