import { create } from "zustand";
import { recall, remember } from "./preferences.ts";

export type Theme = "light" | "dark";

const STORAGE_KEY = "backwave-theme";
const systemDark = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (systemDark.matches ? "dark" : "light");

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const useTheme = create<{ theme: Theme }>(() => ({ theme: "light" }));

function apply(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

/** Switching back to the system's theme follows the system again. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === "dark" ? "light" : "dark";
  remember(STORAGE_KEY, theme === systemTheme() ? undefined : theme);
  apply(theme);
}

const chosenTheme = (): Theme =>
  (["light", "dark"] as const).find((theme) => theme === recall(STORAGE_KEY)) ?? systemTheme();

apply(chosenTheme());
systemDark.addEventListener("change", () => apply(chosenTheme()));
