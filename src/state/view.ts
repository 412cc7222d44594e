import { create } from "zustand";
import { readLink, writeLink } from "../experiment/links/link.ts";
import { DEFAULT_VIEW, type View } from "../experiment/links/view.ts";
import { recall, remember } from "./preferences.ts";

export const PINS_KEY = "backwave-pins";

export const useView = create<View>(() => DEFAULT_VIEW);

export const setView = (change: Partial<View>): void => useView.setState(change);

const SWEEP_KEY = "backwave-sweep";

/** Take a link's view. It holds only what concerns its own screen, so the pins and the sweep are kept from before. */
export function openView(view: Partial<View>): void {
  const now = useView.getState();
  const { study, vary, seeds } = { ...now, ...readLink(`#${recall(SWEEP_KEY) ?? ""}`).value.view };
  useView.setState({
    ...DEFAULT_VIEW,
    ...(view.screen !== "compare" && { study, vary, seeds }),
    pins: recall(PINS_KEY) ?? now.pins,
    ...view,
  });
}

useView.subscribe(({ screen, study, vary, seeds }) => {
  if (screen === "compare")
    remember(SWEEP_KEY, writeLink({ experiment: {}, view: { screen, study, vary, seeds } }));
});

addEventListener("storage", ({ key, newValue }) => key === PINS_KEY && setView({ pins: newValue ?? "" }));
