// The waves that a plot can show, with the name and the line of each.
import { REFERENCE_NAMES, wordsOf } from "../labels.ts";
import { WAVE_STYLES, type LineStyle } from "../plots/line-styles.ts";
import type { Palette } from "../plots/palette.ts";
import type { Scene } from "../solve/scene.ts";

export type Role = "terminal" | "estimate" | "reference";

export function nameOfRole(role: Role, { experiment, preview }: Scene): string {
  if (role === "terminal") return wordsOf(experiment.problem).given;
  return role === "estimate" ? "Estimate" : REFERENCE_NAMES[preview.reference?.kind ?? "numerical"];
}

export const styleOfRole = (role: Role, { sketched }: Scene, palette: Palette): LineStyle =>
  WAVE_STYLES[role === "reference" && sketched ? "preview" : role](palette);
