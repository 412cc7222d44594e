import { subKey, type Key } from "../../../numerics/random.ts";
import { isOpen } from "../../../problem/domain.ts";
import type { Architecture } from "../model/network.ts";
import { stepKey, type Plan } from "./plan.ts";

/** One run of Adam: the first fit to G, which counts as step M, or a time step. */
export interface Phase {
  j: number;
  /** Is this the first fit? For heat that takes step M − 1 from G's values, since a payoff has no gradient to fit. */
  first: boolean;
  loss: "fit" | Architecture["loss"];
  /** Is the target G itself, and not the frozen network? */
  terminal: boolean;
  iterations: number;
  peakRate: number;
  /** t_j */
  t: number;
  /** For heat: the share of Δt f that is taken at step j + 1. G has no Z for f to read, so the step from it takes none. */
  laterShare: number;
  /** The standard deviation of x about the sampled region: that of the paths, or 0 between walls. */
  spread: number;
}

export function phaseOf({ settings, architecture, equation, dt }: Plan, j: number): Phase {
  const first = j === settings.steps;
  const heat = architecture.loss === "heat";
  const terminal = j >= settings.steps - 1;
  const t = (first && heat ? j - 1 : j) * dt;
  // In many dimensions the paths lie on a thin shell, and heat must be learned on that of t_j itself.
  const wandered = heat ? t : Math.min(equation.T, (j + 1) * dt);
  return {
    j,
    first,
    loss: first && !heat ? "fit" : architecture.loss,
    terminal,
    iterations: first ? settings.fitIterations : settings.iterations,
    peakRate: first ? settings.fitLearningRate : settings.learningRate,
    t,
    laterShare: heat && settings.scheme === "symmetric" && !terminal ? 0.5 : 0,
    spread: isOpen(equation.domain) ? Math.sqrt(equation.nu * wandered) : 0,
  };
}

export const ADAM = { beta1: 0.9, beta2: 0.99, epsilon: 1e-7 };

/** One chunk of one iteration's batch. */
export interface Pass {
  iteration: number;
  key: Key;
  /** The points first … first + count − 1 of the batch. */
  first: number;
  count: number;
  /** After a batch's last chunk: w ← w − rate · m / (√v + epsilon), with Adam's bias corrections folded in. */
  update?: { rate: number; epsilon: number };
}

export function* passesOf(plan: Plan, phase: Phase, chunk: number): Generator<Pass> {
  const { batch } = plan.settings;
  for (let iteration = 0; iteration < phase.iterations; iteration++) {
    const key = subKey(stepKey(plan, phase.j), iteration);
    const correction = Math.sqrt(1 - ADAM.beta2 ** (iteration + 1));
    const rate = (scheduledRate(phase, iteration) * correction) / (1 - ADAM.beta1 ** (iteration + 1));
    for (let first = 0; first < batch; first += chunk) {
      const count = Math.min(chunk, batch - first);
      const update = first + count === batch ? { rate, epsilon: ADAM.epsilon * correction } : undefined;
      yield { iteration, key, first, count, update };
    }
  }
}

/** The rate rises over the first tenth of a phase, then falls to zero on a cosine. */
function scheduledRate({ iterations, peakRate }: Phase, iteration: number): number {
  const warmUp = Math.ceil(iterations / 10);
  if (iteration < warmUp) return (peakRate * (iteration + 1)) / warmUp;
  return (peakRate * (1 + Math.cos((Math.PI * (iteration - warmUp)) / (iterations - warmUp)))) / 2;
}
