import { create } from "zustand";
import { DEFAULT_VIEW, type View } from "../experiment/view.ts";
import { recall } from "./preferences.ts";

export const PINS_KEY = "backwave-pins";

export const useView = create<View>(() => DEFAULT_VIEW);

export const setView = (change: Partial<View>): void => useView.setState(change);

/** Take a link's view. It holds only what concerns its own screen, so the pins and the sweep stay. */
export function openView(view: Partial<View>): void {
  const { vary, seeds } = useView.getState();
  useView.setState({
    ...DEFAULT_VIEW,
    ...(view.screen !== "compare" && { vary, seeds }),
    pins: recall(PINS_KEY) ?? useView.getState().pins,
    ...view,
  });
}
