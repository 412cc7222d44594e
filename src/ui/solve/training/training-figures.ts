// The axes and labels of the Training panel's two small plots.
import type { Layout } from "plotly.js";
import type { FullExperiment } from "../../../experiment/experiment.ts";
import type { LossPoint } from "../../../experiment/results.ts";
import { iterationAt } from "../../../experiment/solver-settings.ts";
import { methodOf } from "../../../solver/methods.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";
import { superscript, wordsOf } from "../../labels.ts";
import type { Axis, Figure } from "../../plots/figure.ts";
import type { Palette } from "../../plots/palette.ts";
import { lossLine, lossScale } from "../../plots/run-traces.ts";
import { lossesOn } from "../tries/between.ts";
import { GHOST_NAME, ghostStyle } from "../tries/ghost.ts";
import { hasDiverged } from "../tries/wording.ts";

/** Room for one line of labels, and no axis title. */
export const TIGHT_MARGIN = { l: 46, r: 12, t: 7, b: 18 };

/** The axis grows by this many powers of ten at once, so that it seldom moves. */
const DECADES = 2;
/** More labels than this would touch. */
const MOST_TICKS = 3;

/** The solver's usual axis, widened to hold every loss that is drawn. */
export function lossAxis(usual: Axis, losses: number[]): Axis {
  let [low, high] = usual.range as number[];
  for (const power of losses.map(Math.log10).filter(Number.isFinite)) {
    if (power < low) low = DECADES * Math.floor(power / DECADES);
    if (power > high) high = DECADES * Math.ceil(power / DECADES);
  }
  const spacing = DECADES * Math.ceil((high - low) / MOST_TICKS / DECADES);
  const powers: number[] = [];
  for (let power = spacing * Math.ceil(low / spacing); power <= high; power += spacing) powers.push(power);
  return {
    type: "log",
    range: [low, high],
    tickvals: powers.map((power) => 10 ** power),
    ticktext: powers.map((power) => (power === 0 ? "1" : `10${superscript(power)}`)),
    ticklabeloverflow: "allow",
  };
}

/** The first fit is shaded, and each stage is named at its own end of the axis. */
function stages(walkStarts: number, given: string, palette: Palette): Partial<Layout> {
  const below = { xref: "paper", yref: "paper", y: 0, yanchor: "top", showarrow: false } as const;
  const band = { type: "rect", layer: "below", yref: "paper", y0: 0, y1: 1, line: { width: 0 } } as const;
  return {
    shapes: [{ ...band, x0: 0, x1: walkStarts, fillcolor: palette.terminal, opacity: 0.2 }],
    annotations: [
      { ...below, x: 0, xanchor: "left", text: `learn ${given}` },
      { ...below, x: 1, xanchor: "right", text: "steps" },
    ],
  };
}

export function lossFigure(
  experiment: FullExperiment,
  losses: LossPoint[],
  palette: Palette,
  ghost?: RunRecord,
): Figure {
  const place = (j: number): number => iterationAt(experiment, j) ?? 0;
  const { wave, end } = wordsOf(experiment.problem);
  const given = `${wave}(${end === "T" ? "0" : "T"})`;
  const trace = lossLine("Loss", losses, { colour: palette.loss, width: 1.5 });
  // Another solver's loss measures something else.
  const isAlike = ghost && methodOf(ghost.experiment) === methodOf(experiment);
  const behind = isAlike ? [lossLine(GHOST_NAME, lossesOn(experiment, ghost), ghostStyle(palette))] : [];
  // The losses of a try that diverged would flatten all others.
  const held = [trace, ...(ghost && hasDiverged(ghost) ? [] : behind)].flatMap(
    (own) => (own as { y: number[] }).y,
  );
  return {
    data: [...behind, trace],
    x: { range: [0, place(0)], showticklabels: false, showgrid: false, zeroline: false },
    y: lossAxis(lossScale([experiment]), held),
    layout: { margin: TIGHT_MARGIN, ...stages(place(experiment.steps), given, palette) },
  };
}
