// The energy levels, each drawn where a particle with that energy could be, and as strong as its share of the wave.
import { range } from "../../numerics/vectors.ts";
import type { Level } from "../../problem/states/levels.ts";
import type { Trace } from "../plots/figure.ts";
import type { Palette } from "../plots/palette.ts";
import { bundle } from "../plots/traces.ts";
import { LAYER_STYLES } from "./styles.ts";

/** Levels of one strength share a trace, so that a hundred of them draw as fast as a few. */
const STRENGTHS = 8;
/** The fullest level is drawn at full strength, unless it holds less than this. */
const SLIGHT_SHARE = 0.05;
/** With more levels than this, the empty ones would hatch the well, so they are left out. */
const FEW_LEVELS = 24;

/** The stretches in which V is below the energy, from one turning point to the next. */
function allowedSpans(s: number[], V: Float64Array, energy: number): number[][] {
  const ends: number[] = [];
  s.forEach((x, p) => {
    if (V[p] < energy === (ends.length % 2 === 1)) return;
    const share = p === 0 ? 0 : (energy - V[p]) / (V[p - 1] - V[p]);
    ends.push(share ? x + share * (s[p - 1] - x) : x);
  });
  return range(Math.ceil(ends.length / 2)).map((n) => [ends[2 * n], ends[2 * n + 1] ?? s[s.length - 1]]);
}

/** `V` is the potential at the positions `s`, and an energy of 1 is drawn at `height`. */
export function levelTraces(
  levels: Level[],
  s: number[],
  V: Float64Array,
  height: number,
  palette: Palette,
): Trace[] {
  const fullest = Math.max(SLIGHT_SHARE, ...levels.map(({ share }) => share));
  return range(STRENGTHS + 1).flatMap((strength) => {
    const lines = levels
      .filter(({ share }) => Math.round((STRENGTHS * share) / fullest) === strength)
      .flatMap(({ energy }) =>
        allowedSpans(s, V, energy).map((x): [number[], number[]] => [x, x.map(() => height * energy)]),
      );
    if (lines.length === 0 || (strength === 0 && levels.length > FEW_LEVELS)) return [];
    return [bundle("Energy levels", lines, LAYER_STYLES.stationary(palette, strength / STRENGTHS))];
  });
}
