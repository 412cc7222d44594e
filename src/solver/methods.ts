// The one table of ways to take a step. Other files ask an entry what it does, and never which one it is.
import { GATED } from "./gated/method.ts";
import type { GatedSettings } from "./gated/settings.ts";
import type { Method } from "./method.ts";
import { PACKETS } from "./packets/method.ts";
import type { PacketSettings } from "./packets/settings.ts";
import { POOLED } from "./pooled/method.ts";
import type { PooledSettings } from "./pooled/settings.ts";
import { SPECTRAL } from "./spectral/method.ts";
import type { SpectralSettings } from "./spectral/settings.ts";

// prettier-ignore
export const METHODS = [
  GATED,
  PACKETS,
  POOLED,
  SPECTRAL,
] as const;

export type MethodName = (typeof METHODS)[number]["name"];

/** Outside the table it is not known which solver is meant, so these have the types of all. */
export type SolverSettings = GatedSettings & PacketSettings & PooledSettings & SpectralSettings;
export type AnyMethod = Method<MethodName, SolverSettings>;

type Choice = { method: MethodName; network?: string };

export function methodOf({ method, network }: Choice): AnyMethod {
  const named: AnyMethod[] = METHODS.filter(({ name }) => name === method);
  if (named.length === 0) throw new Error(`There is no method ${method}.`);
  return named.find((entry) => entry.network === network) ?? named[0];
}

/** The method that a network implies, if it implies one. */
export const methodWith = (network: string | undefined): AnyMethod | undefined =>
  METHODS.find((entry) => entry.network !== undefined && entry.network === network);

/** Can a run with these settings be on the GPU? */
export const mayUseGpu = (settings: Choice): boolean => methodOf(settings).settings.includes("backend");
