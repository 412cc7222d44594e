// The one table of ways to take a step. Other files ask an entry what it does, and never which one it is.
import type { Settings } from "../experiment/settings.ts";
import { GATED } from "./gated/method.ts";
import type { Method } from "./method.ts";
import { PACKETS } from "./packets/method.ts";
import { POOLED } from "./pooled/method.ts";
import { SPECTRAL } from "./spectral/method.ts";

// prettier-ignore
export const METHODS = [
  GATED,
  PACKETS,
  POOLED,
  SPECTRAL,
] as const;

export type MethodName = (typeof METHODS)[number]["name"];

type Choice = Pick<Settings, "method"> & Partial<Pick<Settings, "network">>;

export function methodOf({ method, network }: Choice): Method<MethodName> {
  const named = METHODS.filter(({ name }) => name === method);
  if (named.length === 0) throw new Error(`There is no method ${method}.`);
  return named.find((entry) => entry.network === network) ?? named[0];
}

/** The method that a network implies, if it implies one. */
export const methodWith = (network: Settings["network"] | undefined): Method<MethodName> | undefined =>
  METHODS.find((entry) => entry.network !== undefined && entry.network === network);

/** Can a run with these settings be on the GPU? */
export const mayUseGpu = (settings: Choice): boolean => methodOf(settings).settings.includes("backend");
