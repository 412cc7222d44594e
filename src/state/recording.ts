import { useEffect } from "react";
import { create } from "zustand";
import type { Recording } from "../course/recorded-step.ts";
import { SolverWorker, TaskError } from "../worker/client.ts";
import { notify } from "./notices.ts";

const useStore = create<{ recording?: Recording }>(() => ({}));
let started = false;

async function record(): Promise<void> {
  started = true;
  const worker = new SolverWorker();
  try {
    for await (const events of worker.start("recordStep", undefined, 2))
      useStore.setState({ recording: events.at(-1) });
  } catch (error) {
    if (!(error instanceof TaskError)) throw error;
    notify({
      topic: "lesson",
      tone: "error",
      text: `The lesson’s training stopped because ${error.message}.`,
      action: { label: "Try again", act: record },
    });
  }
  worker.dispose();
}

/** The step that the lessons look into. It is trained once, when first asked for. */
export function useRecording(): Recording | undefined {
  useEffect(() => void (started || record()), []);
  return useStore((state) => state.recording);
}
