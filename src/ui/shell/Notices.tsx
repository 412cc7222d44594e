import { X } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import type { Notice } from "../../state/page/notices.ts";
import { dismiss, useNotices } from "../app.ts";

const INFO_MS = 8000;

function NoticeRow({ notice }: { notice: Notice }): ReactElement {
  const { topic, tone, text, action, lasting } = notice;
  useEffect(() => {
    if (notice.tone !== "info" || notice.action) return;
    const timer = setTimeout(() => dismiss(notice.topic), INFO_MS);
    return () => clearTimeout(timer);
  }, [notice]);
  const act = (): void => {
    dismiss(topic);
    action?.act();
  };
  return (
    <div
      className="notice"
      data-tone={tone}
      data-passing={tone === "info" && !action}
      role={tone === "info" ? undefined : "alert"}
    >
      <p>{text}</p>
      {action && <button onClick={act}>{action.label}</button>}
      {!lasting && (
        <button className="icon" aria-label="Dismiss" onClick={() => dismiss(topic)}>
          <X />
        </button>
      )}
    </div>
  );
}

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map((notice) => (
        <NoticeRow key={notice.topic} notice={notice} />
      ))}
    </div>
  );
}
