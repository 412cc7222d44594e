import { create } from "zustand";
import type { Services, Theme } from "../services.ts";
import type { Store } from "../store.ts";

const STORAGE_KEY = "backwave-theme";

export interface ThemePart {
  useTheme: Store<{ theme: Theme }>;
  /** Switching back to the system's theme follows the system again. */
  toggleTheme(): void;
}

export function createTheme(app: Services): ThemePart {
  const { storage, display } = app;

  const useTheme = create<{ theme: Theme }>(() => ({ theme: "light" }));

  function apply(theme: Theme): void {
    display.showTheme(theme);
    useTheme.setState({ theme });
  }

  function toggleTheme(): void {
    const theme = useTheme.getState().theme === "dark" ? "light" : "dark";
    storage.remember(STORAGE_KEY, theme === display.systemTheme() ? undefined : theme);
    apply(theme);
  }

  const chosenTheme = (): Theme =>
    (["light", "dark"] as const).find((theme) => theme === storage.recall(STORAGE_KEY)) ??
    display.systemTheme();

  apply(chosenTheme());
  display.onSystemTheme(() => apply(chosenTheme()));

  return { useTheme, toggleTheme };
}
