import { FolderOpen } from "lucide-react";
import { useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { app } from "../app.ts";

async function open(file: File | undefined): Promise<void> {
  if (file) await (await import("../../state/run/import.ts")).importFile(app, file);
}

/** Pick a file, or drop one anywhere on the page. */
export function ImportButton(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [hovering, setHovering] = useState(false);
  useLayoutEffect(() => {
    const listening = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      const listen = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        setHovering(type === "dragover");
        if (type === "drop") void open(event.dataTransfer.files[0]);
      };
      addEventListener(type, listen, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return (
    <>
      <button className="quiet" onClick={() => picker.current?.click()}>
        <FolderOpen />
        <span>Import</span>
      </button>
      <input
        ref={picker}
        type="file"
        hidden
        accept=".json,.jsonc,.jsonl,.ndjson,.txt,application/json"
        onChange={({ target }) =>
          open(target.files?.[0]).finally(() => {
            target.value = "";
          })
        }
      />
      {hovering &&
        createPortal(
          <div className="drop-hint">Drop an experiment, results or a list of runs</div>,
          document.body,
        )}
    </>
  );
}
