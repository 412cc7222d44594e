import { useEffect } from "react";
import { create } from "zustand";
import type { Recording } from "../../course/recorded-step.ts";
import { TaskError } from "../../worker/client.ts";
import type { Notices } from "../page/notices.ts";
import type { Services } from "../services.ts";

export interface RecordingPart {
  /** The step that the lessons look into. It is trained once, when first asked for. */
  useRecording(): Recording | undefined;
}

export function createRecording(app: Services & Notices): RecordingPart {
  const { createWorker, notify } = app;

  const useLatest = create<{ recording?: Recording }>(() => ({}));
  let started = false;

  async function record(): Promise<void> {
    started = true;
    const worker = createWorker();
    try {
      for await (const events of worker.start("recordStep", undefined, 2))
        useLatest.setState({ recording: events.at(-1) });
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

  function useRecording(): Recording | undefined {
    useEffect(() => void (started || record()), []);
    return useLatest((state) => state.recording);
  }

  return { useRecording };
}
