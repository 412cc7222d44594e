import { subKey, type Key } from "../../../numerics/random.ts";
import { isOpen } from "../../../problem/domain.ts";
import { stepKey, type Plan } from "./plan.ts";

/** One run of Adam: the first fit to G, which counts as step M, or a time step. */
export interface Phase {
  j: number;
  loss: "fit" | "paper" | "symmetric";
  /** Is the target G itself, and not the frozen network? */
  terminal: boolean;
  iterations: number;
  peakRate: number;
  /** t_j */
  t: number;
  /** The standard deviation of x about the sampled region: √(ν t_{j+1}), or 0 between walls. */
  spread: number;
}

export function phaseOf({ settings, equation, dt }: Plan, j: number): Phase {
  const fit = j === settings.steps;
  return {
    j,
    loss: fit ? "fit" : settings.scheme,
    terminal: j >= settings.steps - 1,
    iterations: fit ? settings.fitIterations : settings.iterations,
    peakRate: fit ? settings.fitLearningRate : settings.learningRate,
    t: j * dt,
    spread: isOpen(equation.domain) ? Math.sqrt(equation.nu * Math.min(equation.T, (j + 1) * dt)) : 0,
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
