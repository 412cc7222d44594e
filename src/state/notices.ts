import { create } from "zustand";

export interface Notice {
  /** A notice replaces the one before it on the same topic. */
  topic: string;
  tone: "error" | "warning" | "info";
  text: string;
  action?: { label: string; act(): void };
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(topic: string): void {
  const { notices } = useNotices.getState();
  if (notices.some((notice) => notice.topic === topic)) {
    useNotices.setState({ notices: notices.filter((notice) => notice.topic !== topic) });
  }
}

export function notify(notice: Notice): void {
  dismiss(notice.topic);
  useNotices.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

/** Show what went wrong in reading something, or clear the topic if nothing did. */
export function report(topic: string, faults: string[], warnings: string[] = []): void {
  if (faults.length + warnings.length === 0) dismiss(topic);
  else
    notify({
      topic,
      tone: faults.length > 0 ? "error" : "warning",
      text: [...faults, ...warnings].join(" "),
    });
}
