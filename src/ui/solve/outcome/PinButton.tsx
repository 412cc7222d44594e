import { Pin, PinOff } from "lucide-react";
import type { ReactElement } from "react";
import type { Results } from "../../../experiment/results.ts";
import { useRun } from "../../app.ts";
import { pin, pinnedAs, useIsPinned, unpin } from "../../keeping.ts";

export function PinButton({ results }: { results: Results }): ReactElement {
  const pinned = useIsPinned(results);
  const toggle = (): unknown =>
    pinned ? unpin(pinnedAs(results)) : pin({ results, frames: useRun.getState().record?.frames ?? [] });
  return (
    <button className="link" title="Keep it for the Compare screen" onClick={toggle}>
      {pinned ? <PinOff /> : <Pin />}
      {pinned ? "Unpin" : "Pin"}
    </button>
  );
}
