// The error of the time step, read off exact fits with more and more steps.
import { difference, mass, type Points, type Wave } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { measureScales } from "../../problem/analysis/scales.ts";
import { pointsIn, type BoxShape } from "../../problem/box/shape.ts";
import type { Sizing } from "../../problem/box/sizing.ts";
import type { Equation } from "../../problem/equation.ts";
import { DivergenceError, type Progress } from "../walk.ts";
import type { Drawn } from "./stepper.ts";
import { sizingFor, walkInBox, type FitSettings } from "./walk.ts";

type Order = FitSettings["order"];

/** Each trial has about this many times the steps of the one before. */
const GROWTH = 1.5;
/** Trials are only compared with each other, so their box may be this much less exact than the run's. */
const LOOSER_BOX = 3;
/** Too long a step throws waves to the ends of any box, so one trial may grow its box only by this factor. */
const MOST_BOX_GROWTH = 2;
/** Two answers closer than this follow the same wave, so that the way they close in can be read. */
export const SETTLED = 0.25;
/** The share of its order at which a scheme must be seen to converge, for its error to be extrapolated. */
const REGULAR = 0.75;
/** An error that falls more slowly than M to this power comes from a jump or a corner. */
const ROUGH_POWER = 0.8;
/** The power for a jump in G, whose error falls the most slowly. */
const LEAST_POWER = 0.25;
/** What is left in the window is measured against at least this share of G. */
const REMNANT = 0.01;

/** How many times in a trial the bandwidth is measured. */
const LOOKS_AT_SPECTRUM = 12;
/** As a share of the tolerance: waves fainter than this do not count towards the bandwidth. */
const FAINT = 0.02;

/** What the trials of one order say. */
export interface Forecast {
  order: Order;
  steps: number;
  error: number;
  /** The error goes as 1/M to this power. */
  power: number;
  /** Can it be relied on for more steps than were tried? */
  regular: boolean;
  rough: boolean;
}

export const stepsFor = ({ steps, error, power }: Forecast, wanted: number): number =>
  Math.ceil(steps * (error / wanted) ** (1 / power));

/** A wave too short for the step turns by a quarter in each, so two trials must differ modulo 4, or could agree by chance. */
export function moreSteps(steps: number, growth = GROWTH): number {
  const more = Math.ceil(growth * steps);
  return (more - steps) % 4 === 0 ? more + 1 : more;
}

interface Trial {
  /** Nothing, if it diverged. */
  end?: Wave;
  shape: BoxShape;
  /** Was its box kept from growing, with more than the tolerance in its top frequencies? */
  cramped?: boolean;
}

export class Trials {
  /** The box of the last trial that followed the wave. */
  shape: BoxShape;
  /** The wavenumber of the shortest waves that mattered in the last trial. */
  bandwidth = 0;
  /** Was the last order that could be seen lower than the scheme's, as it is with a corner? */
  slow = false;
  private readonly equation: Equation;
  private readonly settings: FitSettings;
  private readonly points: Points;
  private readonly sizing: Sizing;

  constructor(equation: Equation, settings: FitSettings, points: Points) {
    this.equation = equation;
    this.settings = settings;
    this.points = points;
    this.sizing = sizingFor(equation, LOOSER_BOX * settings.tolerance);
    this.shape = this.sizing.first;
  }

  /** Raise M until the error is known to be under `wanted`, or can be foretold, or M would pass `most`. */
  async *forecast(
    order: Order,
    first: number,
    wanted: number,
    most: (soFar: Forecast) => number,
  ): AsyncGenerator<Progress, Forecast> {
    const nominal = this.settings.scheme === "paper" ? 1 : order === "fourth" ? 4 : 2;
    let found: Forecast = {
      order,
      steps: first,
      error: Infinity,
      power: nominal,
      regular: false,
      rough: false,
    };
    let before = yield* this.try(first, order);
    let lastChange = Infinity;
    let lastSeen: number | undefined;
    while (moreSteps(found.steps) <= most(found)) {
      const steps = moreSteps(found.steps);
      const ratio = steps / found.steps;
      const now = yield* this.try(steps, order);
      const change = distance(this.equation, now, before);
      const seen = lastChange < SETTLED ? Math.log(lastChange / change) / Math.log(ratio) : undefined;
      // Until the order has been seen, the first is assumed.
      const power = seen === undefined ? 1 : clamp(seen || 0, LEAST_POWER, nominal);
      found = {
        order,
        steps,
        error: change / (ratio ** power - 1),
        power,
        regular: seen !== undefined && power >= REGULAR * nominal,
        rough: seen !== undefined && power < Math.min(ROUGH_POWER, REGULAR * nominal),
      };
      this.slow = seen === undefined ? this.slow : !found.regular;
      if (change < SETTLED) this.shape = now.shape;
      // A low order that has been seen twice is the problem's own, and more trials would only confirm it.
      if (
        seen !== undefined &&
        lastSeen !== undefined &&
        Math.min(seen, lastSeen) >= ROUGH_POWER &&
        order === "second"
      ) {
        if (!found.regular && !now.cramped)
          return { ...found, power: Math.min(power, lastSeen), regular: true };
      }
      if (!now.cramped && (found.error <= wanted || found.regular)) break;
      lastSeen = seen;
      before = now;
      lastChange = change;
    }
    return found;
  }

  private async *try(steps: number, order: Order): AsyncGenerator<Progress, Trial> {
    const first = this.shape;
    let cramped = false;
    this.bandwidth = 0;
    const sizing: Sizing = {
      // The least change in a trial could change M, which a released version must keep.
      restarts: !this.settings.carriesStrainedWaves,
      first,
      after: (shape, strain) => {
        if (pointsIn(shape) < MOST_BOX_GROWTH * pointsIn(first)) return this.sizing.after(shape, strain);
        // Finding a better box costs far more than a step, and the strain only grows.
        cramped ||=
          Math.max(...strain.tails) > this.settings.tolerance &&
          this.sizing.after(shape, strain) !== undefined;
        return undefined;
      },
    };
    const settings = { ...this.settings, steps, order };
    const trial = yield* runTrial(this.equation, settings, sizing, this.points, (j, grid, modes) => {
      if (j % Math.ceil(steps / LOOKS_AT_SPECTRUM) !== 0) return;
      this.bandwidth = Math.max(this.bandwidth, grid.bandwidth(modes, FAINT * this.settings.tolerance));
    });
    return { ...trial, cramped: cramped && trial.end !== undefined };
  }
}

/** How far apart two trials end, relative to the first of them. */
export function distance(equation: Equation, { end: now }: Trial, { end: before }: Trial): number {
  if (!now || !before) return Infinity;
  const least = (REMNANT * measureScales(equation).amplitude) ** 2 * now.re.length;
  return Math.sqrt(mass(difference(now, before)) / Math.max(mass(now), least));
}

/** An exact fit, of which only the last step is drawn. */
export async function* runTrial(
  equation: Equation,
  settings: FitSettings,
  sizing: Sizing,
  points: Points,
  onModes?: Drawn["onModes"],
): AsyncGenerator<Progress, Trial> {
  const walk = walkInBox(equation, settings, sizing, {
    of: "u",
    onModes,
    at: (j) => (j === 0 ? points : undefined),
  });
  const activity = `Trying M = ${settings.steps.toLocaleString("en-US")}`;
  let end: Wave | undefined;
  try {
    for (let next = await walk.next(); ; next = await walk.next()) {
      if (next.done) return { end, shape: next.value };
      if (next.value.kind === "step") end = next.value.values;
      if (next.value.kind === "working") yield { ...next.value, activity };
    }
  } catch (error) {
    if (error instanceof DivergenceError) return { shape: sizing.first };
    throw error;
  }
}
