import { distinguish } from "../../../experiment/differences.ts";
import { percent, waitOf } from "../../../experiment/results.ts";
import { SETTING_KEYS, type SettingKey } from "../../../experiment/settings.ts";
import { describeDuration } from "../../../run/estimate.ts";
import { askedOf, type RunRecord } from "../../../state/run/run-record.ts";
import type { Try } from "../../../state/run/tries.ts";
import { frameError } from "../../plots/run-traces.ts";

/** What each of two or more changed from the one before. The first says what the second went on to change. */
export function changesOf(tries: Pick<Try, "record" | "given">[]): string[] {
  return tries.map((own, n) => {
    const pair = [tries[n === 0 ? 1 : n - 1], own];
    const [before, after] = pair.map(({ record }) => askedOf(record));
    // Nobody changed a default that followed the change. A solver or a preset is told by what it brings.
    const isChosen = (key: SettingKey): boolean =>
      key === "method" ||
      before.preset !== after.preset ||
      pair.some(({ given }) => !given || given[key] !== undefined);
    return distinguish([before, after], SETTING_KEYS.filter(isChosen))[1];
  });
}

/** A run can reach its end with a wave that has blown up: an error this many times the solution's own size. */
const BLOWN_UP = 10;

export function hasDiverged({ frames, results }: RunRecord): boolean {
  const last = frames.at(-1);
  return !results || (last !== undefined && frameError(last, "worst") >= BLOWN_UP);
}

function errorOf(record: RunRecord): string {
  if (hasDiverged(record)) return "Diverged";
  const { frames, results } = record;
  const last = frames.at(-1);
  if (last?.reference) return `${percent(frameError(last, "worst"))} off`;
  return results?.estimatedError === undefined ? "Unchecked" : `about ${percent(results.estimatedError)} off`;
}

/** The error at the end, as the Error plot has it, and the time that was waited. */
export function outcomeOf(record: RunRecord): string {
  const { waited, results } = record;
  return `${errorOf(record)} · ${describeDuration(waited ?? (results ? waitOf(results) : 0))}`;
}
