import type { Palette } from "./palette.ts";

export interface LineStyle {
  colour: string;
  dash?: "solid" | "dash" | "dot" | "dashdot" | "longdash" | "longdashdot";
  width?: number;
  opacity?: number;
}

/** A colour means the same thing everywhere, and a line style repeats it. */
export const WAVE_STYLES = {
  estimate: (palette: Palette): LineStyle => ({ colour: palette.estimate, width: 3 }),
  reference: (palette: Palette): LineStyle => ({ colour: palette.reference, dash: "dash" }),
  /** A slider's preview has no estimate to show through it, and dashes would break up a fine wave. */
  preview: (palette: Palette): LineStyle => ({ colour: palette.reference, width: 2.5 }),
  terminal: (palette: Palette): LineStyle => ({ colour: palette.terminal, dash: "dot", width: 1.5 }),
};

/** A wall is a thick line, and the ends of a periodic window, which the wave passes through, are broken. */
export const endStyle = (periodic: boolean, palette: Palette): LineStyle =>
  periodic ? { colour: palette.muted, dash: "dashdot", width: 1.5 } : { colour: palette.muted, width: 5 };

const SERIES_DASHES = ["solid", "longdash", "dot", "dashdot", "longdashdot", "solid"] as const;

/** The style of the n-th of several runs. When the colours come round again, each has another dash. */
export const seriesStyle = (n: number, palette: Palette): LineStyle => ({
  colour: palette.series[n % palette.series.length],
  dash: SERIES_DASHES[(n + Math.floor(n / palette.series.length)) % SERIES_DASHES.length],
  width: 2.5,
});
