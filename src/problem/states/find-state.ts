// One stationary state, on a box that is fitted to it.
import { condensateOn, levelsBelow, stateOn, type Lattice } from "../../numerics/lattice.ts";
import { mean } from "../../numerics/vectors.ts";
import { isOpen, type Domain } from "../domain.ts";
import { ProblemError } from "../problem-error.ts";

type Profile = (x: Float64Array) => Float64Array;

/** The equation −ψ″ + Wψ + g ψ³ = εψ, in which V and g have been divided by ħ²/2m. */
export interface Well {
  potential: Profile;
  g?: Profile;
  domain: Domain;
}

/** Values at the middles of equal cells, with length 1. An open box has ψ = 0 at its ends and beyond. */
export interface State {
  box: Domain;
  values: Float64Array;
}

/** The cells of the first box, and of the last. A condensate takes many solves, so it has half as many at the last. */
const COARSE = 1024;
const FINE = 8192;
const SAMPLES_IN_CELL = 4;
/** A change from one sample to the next that is this many times its neighbour is a jump. */
const JUMP = 100;
const SAMPLES_AT_JUMP = 256;
const MOST_REFINED = 128;
/** A state must die away within this many windows. */
const WIDEST = 64;
/** As shares of a state's peak: what counts as nothing, and the least that counts as a lobe. */
const NOTHING = 1e-6;
const LOBE = 1e-3;
/** Stands for a potential that is infinite, or has no value, beyond the window. */
const WALL = 1e30;

export const stateError = (n: number, cause: string): ProblemError =>
  new ProblemError("initial", `state(${n}) ${cause}`);

/** The profile at the middles of equal steps. */
function sampled(profile: Profile, from: number, step: number, count: number): Float64Array {
  const x = new Float64Array(count);
  for (let p = 0; p < count; p++) x[p] = from + (p + 0.5) * step;
  return profile(x);
}

/** Each cell's mean, so that an edge counts wherever it falls. The samples beside a jump are means themselves. */
function cellMeans(profile: Profile, { low, high }: Domain, cells: number, scale: number): Float64Array {
  const step = (high - low) / (cells * SAMPLES_IN_CELL);
  const samples = sampled(profile, low, step, cells * SAMPLES_IN_CELL);
  const change = (p: number): number => Math.abs(samples[p] - samples[p - 1]);
  const means = new Float64Array(cells);
  let refined = 0;
  samples.forEach((value, p) => {
    const isBesideJump = change(p) > JUMP * change(p + 1) || change(p + 1) > JUMP * change(p);
    const sample =
      isBesideJump && refined++ < MOST_REFINED
        ? mean(sampled(profile, low + p * step, step / SAMPLES_AT_JUMP, SAMPLES_AT_JUMP))
        : value;
    means[Math.floor(p / SAMPLES_IN_CELL)] += (scale * sample) / SAMPLES_IN_CELL;
  });
  return means.map((value) => (Math.abs(value) < WALL ? value : WALL));
}

/** Energies on the lattice are in units of 1/h², where h is a cell's width. */
export function latticeOf({ potential }: Well, box: Domain, cells: number): Lattice {
  return {
    potential: cellMeans(potential, box, cells, ((box.high - box.low) / cells) ** 2),
    ends: box.boundary === "open" ? "dirichlet" : box.boundary,
  };
}

/** State n on one box, with the shares of the box on each side in which it is nothing. */
function solveOn(well: Well, n: number, box: Domain, cells: number): State & { margins: number[] } {
  const lattice = latticeOf(well, box, cells);
  const values = well.g
    ? condensateOn(lattice, cellMeans(well.g, box, cells, (box.high - box.low) / cells))
    : stateOn(lattice, n);
  if (!values) throw stateError(n, "does not settle into a condensate. Try a weaker g.");
  const peak = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const exceeds = (share: number) => (value: number) => Math.abs(value) > share * peak;
  const sign = Math.sign(values.find(exceeds(LOBE)) ?? 1);
  const empty = [values.findIndex(exceeds(NOTHING)), cells - 1 - values.findLastIndex(exceeds(NOTHING))];
  return {
    box,
    values: values.map((value) => sign * value),
    margins: empty.map((count) => Math.max(count - 2, 0) / cells),
  };
}

/** The box with each end moved inward by a share of its width. */
const trimmed = ({ low, high }: Domain, [left, right]: number[]): Domain => ({
  low: low + left * (high - low),
  high: high - right * (high - low),
  boundary: "open",
});

export function findState(well: Well, n: number): State {
  const { domain } = well;
  let state = solveOn(well, n, domain, COARSE);
  // Any state vanishes at the end of a box, so one that fits must be nothing for some way before it.
  const leaks = (): boolean[] => state.margins.map((margin) => isOpen(domain) && margin < 0.01);
  while (leaks().includes(true)) {
    const { box } = state;
    const windows = (box.high - box.low) / (domain.high - domain.low);
    if (windows >= WIDEST) throw stateError(n, whyNotHeld(well, n, latticeOf(well, box, FINE)));
    const wider = trimmed(
      box,
      leaks().map((leak) => (leak ? -0.5 : 0)),
    );
    state = solveOn(well, n, wider, well.g ? COARSE : Math.min(FINE, COARSE * Math.ceil(2 * windows)));
  }
  // A cut needs ψ = 0, which a Neumann wall or a ring at the other end would not match.
  const canTrim = (): boolean => domain.boundary === "dirichlet" || !state.margins.includes(0);
  for (let pass = 0; pass < 4; pass++) {
    state = solveOn(
      well,
      n,
      canTrim() ? trimmed(state.box, state.margins) : state.box,
      well.g ? FINE / 2 : FINE,
    );
    if (!canTrim() || state.margins[0] + state.margins[1] < 0.2) break;
  }
  return state;
}

/** The energy above which a wave escapes: the least potential within half a window of either end. */
export function rimOf({ potential }: Lattice, windows: number): number {
  const outer = Math.ceil(potential.length / windows / 2);
  return Math.min(...potential.slice(0, outer), ...potential.slice(-outer));
}

function whyNotHeld({ g }: Well, n: number, lattice: Lattice): string {
  const held = levelsBelow(lattice, rimOf(lattice, WIDEST));
  if (held > n && !g) return "reaches far beyond the window. Widen the window.";
  const states = held ? `only ${held > 1 ? "state(0) to " : ""}state(${held - 1})` : "no state";
  return `is not bound: the potential holds ${g ? "no condensate with this g" : states}. Deepen the well, give one as before, or set boundary to dirichlet.`;
}
