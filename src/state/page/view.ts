import { create } from "zustand";
import { readLink, writeLink } from "../../experiment/links/link.ts";
import { DEFAULT_VIEW, type View } from "../../experiment/links/view.ts";
import type { Services } from "../services.ts";
import type { Store } from "../store.ts";

export const PINS_KEY = "backwave-pins";

const SWEEP_KEY = "backwave-sweep";

export interface ViewPart {
  useView: Store<View>;
  setView(change: Partial<View>): void;
  /** Take a link's view. It holds only what concerns its own screen, so the pins and the sweep are kept from before. */
  openView(view: Partial<View>): void;
}

export function createView(app: Services): ViewPart {
  const { storage } = app;

  const useView = create<View>(() => DEFAULT_VIEW);

  const setView = (change: Partial<View>): void => useView.setState(change);

  function openView(view: Partial<View>): void {
    const now = useView.getState();
    const { study, vary, seeds, result } = {
      ...now,
      ...readLink(`#${storage.recall(SWEEP_KEY) ?? ""}`).value.view,
    };
    useView.setState({
      ...DEFAULT_VIEW,
      ...(view.screen !== "compare" && { study, vary, seeds, result }),
      pins: storage.recall(PINS_KEY) ?? now.pins,
      ...view,
    });
  }

  useView.subscribe(({ screen, study, vary, seeds, result }) => {
    // An imported list does not outlast the page.
    if (screen === "compare" && study !== "imported")
      storage.remember(
        SWEEP_KEY,
        writeLink({ experiment: {}, view: { screen, study, vary, seeds, result } }),
      );
  });

  storage.onChange(PINS_KEY, (pins) => setView({ pins: pins ?? "" }));

  return { useView, setView, openView };
}
