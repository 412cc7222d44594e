import { create } from "zustand";
import type { Store } from "../store.ts";

export interface Notice {
  /** A notice replaces the one before it on the same topic. */
  topic: string;
  tone: "error" | "warning" | "info";
  text: string;
  action?: { label: string; act(): void };
  /** It cannot be dismissed, since the page does not work until it is acted on. */
  lasting?: boolean;
}

export interface Notices {
  useNotices: Store<{ notices: Notice[] }>;
  dismiss(topic: string): void;
  notify(notice: Notice): void;
  /** Show what went wrong in reading something, or clear the topic if nothing did. */
  report(topic: string, faults: string[], warnings?: string[]): void;
}

export function createNotices(): Notices {
  const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

  function dismiss(topic: string): void {
    const { notices } = useNotices.getState();
    if (notices.some((notice) => notice.topic === topic)) {
      useNotices.setState({ notices: notices.filter((notice) => notice.topic !== topic) });
    }
  }

  function notify(notice: Notice): void {
    dismiss(notice.topic);
    useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
  }

  function report(topic: string, faults: string[], warnings: string[] = []): void {
    if (faults.length + warnings.length === 0) dismiss(topic);
    else
      notify({
        topic,
        tone: faults.length > 0 ? "error" : "warning",
        text: [...faults, ...warnings].join(" "),
      });
  }

  return { useNotices, dismiss, notify, report };
}
