// What each cell of the mosaic shows, apart from how it is drawn.
import { phrase, valueName } from "../../../experiment/differences.ts";
import type { FullExperiment } from "../../../experiment/experiment.ts";
import { percent, TRUST_LIMIT, type Frame, type LossPoint } from "../../../experiment/results.ts";
import { SWEEP_FIELDS } from "../../../experiment/sweeps/vary.ts";
import { modulus, peak, type Wave } from "../../../formula/wave.ts";
import { showsReal } from "../../../problem/physics/classical.ts";
import { bestKnownError, errorOf, type Row } from "../../../state/compare/plan.ts";
import type { RunRecord } from "../../../state/run/run-record.ts";
import type { Trail } from "../../../state/storage/database.ts";
import { describeFailure } from "../../labels.ts";
import { axisFor, type Extent } from "../../plots/extent.ts";

export type Part = "re" | "im" | "modulus";
export const partOf = (wave: Wave, part: Part): Float64Array =>
  part === "modulus" ? modulus(wave) : wave[part];

export const axisOfPart = ([low, high]: Extent, part: Part): Extent =>
  part === "modulus" ? [0, Math.max(-low, high)] : [low, high];

export interface Cell extends Trail {
  name: string;
  /** What is varied, without the defaults that follow from it, for which a cell has no room. */
  label: string;
  experiment: FullExperiment;
  /** Its error, how far it has got, or why it stopped. */
  state: string;
  bad: boolean;
  /** It stopped before the end of the walk. */
  failed: boolean;
  /** The ends of its vertical axis. */
  extent: Extent;
  /** The powers of ten of its least and greatest loss. */
  decades?: Decades;
}

export type Decades = [low: number, high: number];

const HEADROOM = 1.25;
/** Losses beyond these run off the axis, so that one wild run does not flatten the others. */
const WIDEST_DECADES: Decades = [-16, 4];

const stepsTaken = ({ steps }: FullExperiment, frames: Frame[]): number =>
  steps - (frames.at(-1)?.j ?? steps);

export function describeLive({ experiment, frames, fit }: RunRecord): string {
  if (experiment.measureSteps) return "choosing M";
  const taken = stepsTaken(experiment, frames);
  if (taken === experiment.steps) return "checking";
  if (taken > 0) return `step ${taken} of ${experiment.steps}`;
  return fit ? "first fit" : "starting";
}

function describeState(row: Row, live?: RunRecord): string {
  if (row.failure) return `✕ ${describeFailure(row)}`;
  if (!row.run) return live ? describeLive(live) : "not started";
  if (!Number.isNaN(errorOf(row))) return `error ${percent(errorOf(row))}`;
  const { estimatedError } = row.run.results;
  return estimatedError === undefined ? "no reference" : `error about ${percent(estimatedError)}`;
}

function decadesOf(losses: LossPoint[]): Decades | undefined {
  const logs = losses.map(({ loss }) => Math.log10(loss)).filter(Number.isFinite);
  if (logs.length === 0) return undefined;
  return [
    Math.floor(logs.reduce((a, b) => Math.min(a, b))),
    Math.ceil(logs.reduce((a, b) => Math.max(a, b))),
  ];
}

/** The axis follows the true wave, so that an estimate that blows up is seen to leave it. */
function extentOfTrail({ frames, fit }: Trail, trusted: boolean, real: boolean): Extent {
  const known = frames.flatMap(
    ({ reference, estimate }, n) => reference ?? (trusted || n === 0 ? estimate : []),
  );
  const waves = (known.length === 0 && fit ? [fit] : known).map(({ slices }) => slices[0]);
  return axisForWaves(waves, real);
}

export function axisForWaves(waves: Wave[], real: boolean): Extent {
  if (real) return axisFor(waves.map(({ re }) => re));
  const reach = HEADROOM * (Math.max(0, ...waves.map(peak).filter(Number.isFinite)) || 1);
  return [-reach, reach];
}

export function labelsOf(rows: Row[]): string[] {
  const seedsDiffer = rows.some(({ experiment }) => experiment.seed !== rows[0].experiment.seed);
  return rows.map(({ at, experiment }) => {
    const varied = Object.entries(at).map(([key, value]) => {
      if (Object.hasOwn(experiment.problem.parameters ?? {}, key)) return `${key} = ${value}`;
      const field = SWEEP_FIELDS[key];
      return field.kind === "choice" ? valueName(field, value) : phrase(field, value);
    });
    return [...varied, ...(seedsDiffer ? [`seed ${experiment.seed}`] : [])].join(", ");
  });
}

export function cellOf(row: Row, { name, label }: Pick<Cell, "name" | "label">, live?: RunRecord): Cell {
  const finished = row.run && { frames: row.run.frames, losses: row.run.results.losses };
  const { frames, losses, fit }: Trail = finished ?? row.trail ?? live ?? { frames: [], losses: [] };
  const { experiment } = row.run?.results ?? live ?? row;
  return {
    name,
    label: label || name,
    frames,
    losses,
    fit,
    // A run that failed may have measured an M of its own, which is the number of its first frame.
    experiment: row.trail && frames.length > 0 ? { ...experiment, steps: frames[0].j } : experiment,
    state: describeState(row, live),
    bad: Boolean(row.failure) || bestKnownError(row) > TRUST_LIMIT,
    failed: Boolean(row.failure),
    extent: extentOfTrail({ frames, losses, fit }, !row.failure, showsReal(experiment.problem)),
    decades: decadesOf(losses),
  };
}

/** One axis for every cell's loss, so that their heights can be compared. */
export function sharedDecades(cells: Cell[]): Decades | undefined {
  const ends = cells.flatMap(({ decades }) => decades ?? []);
  if (ends.length === 0) return undefined;
  const high = Math.min(Math.max(...ends), WIDEST_DECADES[1]);
  return [Math.min(Math.max(Math.min(...ends), WIDEST_DECADES[0]), high - 1), high];
}

export interface Moment {
  estimate: Wave;
  reference?: Wave;
  frame?: Frame;
}

/** The cell's wave when a share of the walk is `walked`, or the latest that it has. Before any step, that is its first fit. */
export function momentOf({ frames, fit, experiment }: Cell, walked: number): Moment | undefined {
  if (fit && frames.length <= 1) {
    const given = frames.at(0);
    return {
      estimate: fit.slices[0],
      reference: (given?.reference ?? given?.estimate)?.slices[0],
      frame: given,
    };
  }
  if (frames.length === 0) return undefined;
  const j = (1 - walked) * experiment.steps;
  const frame = frames.reduce((best, next) => (Math.abs(next.j - j) < Math.abs(best.j - j) ? next : best));
  return { estimate: frame.estimate.slices[0], reference: frame.reference?.slices[0], frame };
}

/** Has the time bar gone past the last wave of a run that failed? That wave may look sound, but is not an answer. */
export const isLeftBehind = ({ failed, frames, experiment }: Cell, walked: number): boolean =>
  failed && Math.round(walked * experiment.steps) > stepsTaken(experiment, frames);

/** With two settings varied, the second has a column for each of its values. */
export function gridColumns(rows: Pick<Row, "at">[]): number | undefined {
  const keys = Object.keys(rows[0].at);
  const counts = keys.map((key) => new Set(rows.map(({ at }) => at[key])).size);
  return keys.length === 2 && counts.every((count) => count > 1) ? counts[1] : undefined;
}
