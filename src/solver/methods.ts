// The one table of ways to take a step. Other files ask an entry what it does, and never which one it is.
import type { Settings } from "../experiment/settings.ts";
import { GATED } from "./gated/method.ts";
import type { Method } from "./method.ts";
import { SPECTRAL } from "./spectral/method.ts";

// prettier-ignore
export const METHODS = [
  GATED,
  SPECTRAL,
] as const;

export type MethodName = (typeof METHODS)[number]["name"];

export function methodOf({ method }: Pick<Settings, "method">): Method<MethodName> {
  const found = METHODS.find(({ name }) => name === method);
  if (!found) throw new Error(`There is no method ${method}.`);
  return found;
}

/** Can a run with these settings be on the GPU? */
export const mayUseGpu = (settings: Pick<Settings, "method">): boolean =>
  methodOf(settings).settings.includes("backend");
