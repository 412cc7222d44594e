import { Pin, PinOff } from "lucide-react";
import type { ReactElement } from "react";
import type { Results } from "../../experiment/results.ts";
import { isPinned, pin, unpin } from "../../state/pins.ts";
import { useRun } from "../../state/run.ts";
import { useView } from "../../state/view.ts";

export function PinButton({ results }: { results: Results }): ReactElement {
  const pinned = isPinned(
    useView((view) => view.pins),
    results.experiment,
  );
  const toggle = (): unknown =>
    pinned ? unpin(results.experiment) : pin({ results, frames: useRun.getState().record?.frames ?? [] });
  return (
    <button className="link" title="Keep it for the Compare screen" onClick={toggle}>
      {pinned ? <PinOff /> : <Pin />}
      {pinned ? "Unpin" : "Pin"}
    </button>
  );
}
