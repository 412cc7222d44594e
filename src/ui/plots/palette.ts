import { useMemo } from "react";
import { useTheme } from "../app.ts";

const ROLES = [
  "ink",
  "muted",
  "grid",
  "card",
  "estimate",
  "reference",
  "terminal",
  "ghost",
  "potential",
  "error",
  "loss",
  "low",
  "high",
  "lit",
] as const;

/** The colours of tokens.css, for what is drawn by script. */
export type Palette = Record<(typeof ROLES)[number], string> & { series: string[] };

export function readPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  const colour = (role: string): string => style.getPropertyValue(`--${role}`).trim();
  const series = [1, 2, 3, 4, 5, 6].map((n) => colour(`series-${n}`));
  return { ...Object.fromEntries(ROLES.map((role) => [role, colour(role)])), series } as Palette;
}

export function usePalette(): Palette {
  const theme = useTheme((state) => state.theme);
  return useMemo(() => ({ ...readPalette(), theme }), [theme]);
}
