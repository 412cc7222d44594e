// Which panels a scene has, which of them are on show, and which one fills the stage.
import { useEffect } from "react";
import { create } from "zustand";
import type { View } from "../../../experiment/links/view.ts";
import { methodOf } from "../../../solver/methods.ts";
import { setView, useView } from "../../app.ts";
import { useIsWide } from "../../controls/use-wide.ts";
import type { Scene } from "../scene.ts";
import { hasLargePicture } from "./large-picture.ts";

export type Part = Exclude<View["focus"], "none">;
export type Panel = Exclude<Part, "waves">;

/** In the order of the number keys that enlarge them. */
export const PARTS: Part[] = ["waves", "paths", "network", "training", "walkers"];

export const CLOSING_FLAGS: Partial<Record<Part, "hidePaths" | "hideNetwork" | "hideTraining">> = {
  paths: "hidePaths",
  network: "hideNetwork",
  training: "hideTraining",
};

/** On a narrower page the panels take more than one row. */
const ROW_WIDTH = 1100;

/** Beside a large picture, or on a small projector, there is room for one panel: the one that was last asked for. */
const useFront = create<{ front?: Panel }>(() => ({}));

export const partsOf = ({ experiment }: Scene): Part[] =>
  PARTS.filter((part) => part !== "walkers" || methodOf(experiment).hasWalkers);

export function useFocus(scene: Scene): Part | undefined {
  const focus = useView((view) => view.focus);
  return partsOf(scene).find((part) => part === focus);
}

/** An iframe has room for a panel only in place of the waves. */
export function useShownPanels(scene: Scene): Panel[] {
  const view = useView();
  const focus = useFocus(scene);
  const { front } = useFront();
  const holdsRow = useIsWide(ROW_WIDTH);
  const panels = partsOf(scene).filter((part) => part !== "waves");
  if (focus || view.embed) return panels.filter((panel) => panel === focus);
  // A projector's large type leaves no room for a fourth panel.
  const open = panels.filter((panel) => !view[CLOSING_FLAGS[panel] ?? "projector"]);
  if (!hasLargePicture(scene.experiment) && (holdsRow || !view.projector)) return open;
  return front && open.includes(front) ? [front] : open.slice(0, 1);
}

export function openPanel(panel: Panel): void {
  useFront.setState({ front: panel });
  const flag = CLOSING_FLAGS[panel];
  if (flag) setView({ [flag]: 0 });
}

/** Is the key meant for a box that takes text, a menu or a dialog? */
const isTaken = ({ target, defaultPrevented, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  defaultPrevented ||
  altKey ||
  ctrlKey ||
  metaKey ||
  document.querySelector("dialog[open], :popover-open, :is(select, textarea):focus") !== null ||
  (target instanceof HTMLInputElement && !["range", "radio", "checkbox"].includes(target.type));

/** A number key enlarges its panel. Escape, or the same key again, goes back. */
export function useFocusKeys(scene: Scene): void {
  const count = partsOf(scene).length;
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const { focus, embed } = useView.getState();
      const part = event.key === "Escape" ? focus : PARTS.slice(0, count)[Number(event.key) - 1];
      if (part && !embed && !event.repeat && !isTaken(event))
        setView({ focus: part === focus ? "none" : part });
    }
    addEventListener("keydown", press);
    return () => removeEventListener("keydown", press);
  }, [count]);
}
