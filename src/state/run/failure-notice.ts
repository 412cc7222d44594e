import type { Failure } from "../../run/events.ts";
import type { Notice } from "../page/notices.ts";
import { frontier, type RunRecord } from "./run-record.ts";

function describeKept(record: RunRecord): string {
  const finished = record.experiment.steps - frontier(record);
  if (finished === 0) return "";
  return finished === 1 ? " The finished step is kept." : ` The ${finished} finished steps are kept.`;
}

/** Why a run stopped. After a fault of the device, it offers to `carryOn` from the last finished step. */
export function failureNotice(
  { cause, message, missingFile }: Failure,
  record: RunRecord,
  carryOn: (change: { backend?: "wasm" }) => void,
): Notice {
  const kept = describeKept(record);
  const notice = { topic: "run", tone: "error" } as const;
  // Reload is on offer already. A bug can look like a missing file, so its words are shown as well.
  if (missingFile && !kept) return { ...notice, text: `The run stopped with this error: ${message}` };
  if (cause !== "fault") return { ...notice, text: message + kept };
  const onGpu = record.placement?.backend.startsWith("webgpu");
  return {
    ...notice,
    text: `The run stopped because ${message}.${kept}`,
    action: {
      label: onGpu ? "Carry on with wasm" : "Carry on",
      act: () => carryOn(onGpu ? { backend: "wasm" } : {}),
    },
  };
}
