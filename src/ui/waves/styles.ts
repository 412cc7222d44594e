import type { LineStyle } from "../plots/line-styles.ts";
import type { Palette } from "../plots/palette.ts";

/** What is drawn behind and over the wave. */
export const LAYER_STYLES = {
  potential: (palette: Palette): LineStyle => ({ colour: palette.potential, width: 1 }),
  imaginary: (palette: Palette): LineStyle => ({ colour: palette.potential, width: 1.5, dash: "dashdot" }),
  level: (palette: Palette): LineStyle => ({ colour: palette.ink, width: 1, dash: "dash" }),
  /** An energy level, whose strength runs from 0 for an empty one to 1 for the fullest. */
  stationary: (palette: Palette, strength = 1): LineStyle => ({
    colour: palette.potential,
    width: 1 + strength,
    opacity: 0.25 + 0.75 * strength,
  }),
  share: (palette: Palette): LineStyle => ({ colour: palette.lit, width: 2.5 }),
};

/** Phase as hue: red at 0, and cyan at ±π. */
export const phaseColour = (re: number, im: number, lightness: number): string =>
  `hsl(${Math.round(360 + (180 / Math.PI) * (Math.atan2(im, re) || 0)) % 360}, 85%, ${lightness.toFixed(1)}%)`;
