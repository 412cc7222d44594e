import { Check, Copy } from "lucide-react";
import { useState, type ReactElement } from "react";
import { copyText } from "./clipboard.ts";

export function CopyButton({ label, text }: { label: string; text: string }): ReactElement {
  const [attempt, setAttempt] = useState<{ text: string; copied: boolean }>();
  const copied = attempt?.text === text ? attempt.copied : undefined;
  return (
    <button aria-live="polite" onClick={async () => setAttempt({ text, copied: await copyText(text) })}>
      {copied ? <Check /> : <Copy />}
      {copied === undefined ? label : copied ? "Copied" : "Select it and copy by hand"}
    </button>
  );
}
