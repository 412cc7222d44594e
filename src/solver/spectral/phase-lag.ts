// The error of the symmetric scheme, foretold from a wave's energies: each of them turns a little too slowly.
import type { Energies } from "../../problem/box/energies.ts";
import { partsOfStep } from "../scheme/composition.ts";
import { MOST_STEPS, type Order } from "../settings.ts";

/** The radians by which one symmetric step turns a wave that should turn by s: for its kinetic energy, and for its potential. */
const kineticTurn = (s: number): number => 2 * Math.atan(Math.tanh(s / 2));
const potentialTurn = (s: number): number => 2 * Math.atan(s / 2);

/** Energies with less of the mass than this cannot matter at any tolerance. */
const TRACE = 1e-14;
/** The search for M stops when its two ends are within this factor. */
const CLOSE = 1.03;

export class PhaseLag {
  private readonly energies: Energies;
  private readonly T: number;
  private readonly parts: number[];

  constructor(energies: Energies, T: number, order: Order) {
    this.energies = { ...energies, wave: energies.wave.filter(({ share }) => share > TRACE) };
    this.T = T;
    this.parts = partsOfStep({ order });
  }

  /** The relative distance between the answers with these steps and with more, or else the true one. */
  error(steps: number, more?: number): number {
    const lags = this.lags(steps);
    const others = more === undefined ? undefined : this.lags(more);
    // Two waves that are far out of phase are √2 apart, on average.
    const squared = this.energies.wave.reduce(
      (sum, { share }, n) => sum + share * Math.min((lags[n] - (others?.[n] ?? 0)) ** 2, 2),
      0,
    );
    return Math.sqrt(squared);
  }

  /** The fewest steps whose error is under `wanted`. */
  stepsFor(wanted: number): number {
    let low = 1;
    let high = MOST_STEPS;
    while (high > CLOSE * low) {
      const middle = Math.sqrt(low * high);
      if (this.error(middle) > wanted) low = middle;
      else high = middle;
    }
    return Math.ceil(high);
  }

  /** Over the whole run, for each energy E. It is spread over the places where V < E, so a higher V counts for nothing. */
  private lags(steps: number): number[] {
    const { wave, potential } = this.energies;
    const dt = this.T / steps;
    const lag = (turn: (s: number) => number, energy: number): number =>
      Math.abs(this.parts.reduce((left, part) => left - turn(part * energy * dt), energy * dt));
    const ofPotential = potential.map(({ value }) => lag(potentialTurn, value));
    return wave.map(({ value: E }) => {
      let sum = 0;
      let room = 0;
      potential.forEach(({ value: V, share }, n) => {
        if (V > E) return;
        sum += share * (lag(kineticTurn, E - V) + ofPotential[n]);
        room += share;
      });
      return steps * (room > 0 ? sum / room : lag(potentialTurn, E));
    });
  }
}
