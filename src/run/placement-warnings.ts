import type { Settings } from "../experiment/settings.ts";
import type { Placement, WasmReason } from "../solver/walk.ts";

/** Under `auto`, these are its ordinary choices, and no cause for a warning. */
const ORDINARY: WasmReason[] = ["no-gpu", "gpu-taken", "race"];

/** What the results must say about where, and how, a run was trained. */
export function placementWarnings(
  { backend, reason, note, doubleDriver }: Placement,
  asked: Settings["backend"],
): string[] {
  const warnings: string[] = [];
  if (reason && !(asked === "auto" && ORDINARY.includes(reason)))
    warnings.push(`Ran on ${backend} and not ${asked === "auto" ? "the GPU" : asked}: ${note}.`);
  else if (backend === "wasm-ops" && asked !== backend)
    warnings.push(`Ran on wasm-ops, which is slower than wasm: ${note}.`);
  if (doubleDriver)
    warnings.push("Parts of f overflow single precision, so f was worked out in double, which is slower.");
  return warnings;
}
