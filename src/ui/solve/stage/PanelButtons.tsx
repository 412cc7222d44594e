import { EyeOff, Maximize2, Minimize2 } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { VIEW_FIELDS } from "../../../experiment/links/view.ts";
import { setView, useIsStale, useView } from "../../app.ts";
import type { Scene } from "../scene.ts";
import { CLOSING_FLAGS, openPanel, PARTS, partsOf, useFocus, useShownPanels, type Part } from "./focus.ts";

const NAMES = VIEW_FIELDS.focus.options;

const keyOf = (part: Part): string => String(PARTS.indexOf(part) + 1);

/** In a panel's corner. An enlarged panel can also be closed from here. */
export function EnlargeButton({ part }: { part: Part }): ReactElement | null {
  const large = useView(({ focus }) => focus === part);
  const embedded = useView(({ embed }) => embed === 1);
  const flag = CLOSING_FLAGS[part];
  const corner = useRef<HTMLDivElement>(null);
  // On a phone the panel moves up the page as it grows.
  useEffect(() => {
    if (large) corner.current?.parentElement?.scrollIntoView({ block: "nearest" });
  }, [large]);
  if (embedded) return null;
  return (
    <div ref={corner} className="panel-corner">
      {large && flag && (
        <button
          className="icon"
          aria-label={`Hide ${NAMES[part]}`}
          title="Hide this panel"
          onClick={() => setView({ focus: "none", [flag]: 1 })}
        >
          <EyeOff />
        </button>
      )}
      <button
        className="icon"
        aria-label={`${large ? "Shrink" : "Enlarge"} ${NAMES[part]}`}
        aria-keyshortcuts={large ? "Escape" : keyOf(part)}
        title={large ? "Back to all panels (Esc)" : `Enlarge (key ${keyOf(part)})`}
        onClick={() => setView({ focus: large ? "none" : part })}
      >
        {large ? <Minimize2 /> : <Maximize2 />}
      </button>
    </div>
  );
}

/** The way to what is not on show. While a panel is enlarged, they choose which. */
export function PanelSwitches({ scene }: { scene: Scene }): ReactElement | null {
  const focus = useFocus(scene);
  const shown: Part[] = ["waves", ...useShownPanels(scene)];
  const stale = useIsStale() && !scene.sketched;
  const offered = partsOf(scene).filter((part) => focus || !shown.includes(part));
  if (offered.length === 0) return null;
  function choose(part: Part): void {
    if (focus || part === "walkers") setView({ focus: part === focus ? "none" : part });
    else if (part !== "waves") openPanel(part);
  }
  return (
    <div className="panel-switches" role="group" aria-label={focus ? "Enlarged panel" : "Other panels"}>
      {stale && focus && focus !== "waves" && <span className="tag stale">Out of date: press Run</span>}
      {offered.map((part) => (
        <button
          key={part}
          aria-pressed={focus && part === focus}
          title={focus ? `Key ${keyOf(part)}` : `Show the ${NAMES[part]} panel`}
          onClick={() => choose(part)}
        >
          {NAMES[part]}
        </button>
      ))}
    </div>
  );
}
