import Papa from "papaparse";
import { isForward } from "../../problem/problem.ts";
import { slicePositions } from "../../problem/slices.ts";
import type { FullExperiment } from "../experiment.ts";
import type { Frame } from "../results.ts";

export type Cell = string | number | null | undefined;

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. Numbers stay numbers. */
export function toCsv(fields: string[], data: Cell[][]): string {
  return `${Papa.unparse({ fields, data }, { escapeFormulae: /^[\s]*[=+\-@]|^[\t\r]/ })}\r\n`;
}

/** A row for each point of each slice at each kept step. In the forward form, steps count up with t. */
export function curvesCsv({ problem, steps }: FullExperiment, frames: Frame[]): string {
  const forward = isForward(problem);
  const positions = slicePositions(problem);
  const rows = frames.flatMap(({ j, t, estimate, reference }) =>
    problem.slices.flatMap((slice, n) =>
      positions.map((s, p): Cell[] => {
        const found = estimate.slices[n];
        const truth = reference?.slices[n];
        return [forward ? steps - j : j, t, slice, s, found.re[p], found.im[p], truth?.re[p], truth?.im[p]];
      }),
    ),
  );
  const [step, re, im] = forward ? ["step", "psi_re", "psi_im"] : ["j", "re", "im"];
  return toCsv([step, "t", "slice", "s", re, im, "reference_re", "reference_im"], rows);
}
