import type { Points, Wave } from "../../formula/wave.ts";
import { exactPercent, percent } from "../../numerics/percent.ts";
import { reduce, type Reduction } from "../../problem/analysis/directions.ts";
import type { Equation } from "../../problem/equation.ts";
import { InputError } from "../../problem/problem.ts";
import { LOSS_POINTS, lossFromResidual, lossPlace } from "../losses.ts";
import { walkBack, type Progress, type Stepper, type WalkOptions } from "../walk.ts";
import { MOST_POINTS } from "./grid.ts";
import { emptyNetwork, Learner } from "./learner.ts";
import { TOO_MANY_DIRECTIONS } from "./method.ts";
import { fromWeights, toWeights, valuesAt } from "./network.ts";
import type { PacketSettings } from "./settings.ts";

export function alongFewDirections(equation: Equation): Reduction {
  const reduction = reduce(equation);
  if (!reduction || reduction.equation.dimension > 2) throw new InputError(TOO_MANY_DIRECTIONS);
  return reduction;
}

export async function* packetWalk(
  given: Equation,
  settings: PacketSettings,
  shown: Points,
  { checkpoint, stride = 1 }: WalkOptions = {},
): AsyncGenerator<Progress> {
  const { equation, toReduced } = alongFewDirections(given);
  const { steps, tolerance, mostUnits } = settings;
  const points = toReduced(shown);
  const network = checkpoint ? fromWeights(checkpoint.weights) : emptyNetwork();
  const learner = new Learner(equation, settings, network);
  const draw = (): Wave => valuesAt(network.packets, equation.domain, points);
  const lossEvery = Math.ceil(steps / LOSS_POINTS);

  const stepper: Stepper = {
    *start() {
      if (checkpoint) return;
      for (const residual of learner.fitTerminal()) {
        const units = network.packets.length;
        // How many units the fit will take is not known, so each one moves a little nearer to its end on the plot.
        const losses = [lossFromResidual((lossPlace(settings, steps) * units) / (units + 4), residual)];
        yield { kind: "working", fraction: 0, losses, fit: draw(), fitWeights: toWeights(network) };
      }
    },
    *learn(j) {
      const residual = learner.step(j);
      if (j % stride === 0) yield { kind: "step", j, values: draw(), weights: toWeights(network) };
      const losses = j % lossEvery === 0 ? [lossFromResidual(lossPlace(settings, j), residual)] : [];
      yield { kind: "working", fraction: 1 - j / steps, losses };
    },
  };
  yield* walkBack(stepper, checkpoint?.j ?? steps);

  if (learner.outgrewGrid) {
    yield {
      kind: "warning",
      message: `The training grid reached its most points, ${MOST_POINTS[equation.dimension - 1]} along a side, and the wave has detail that is too fine for it. The answer may miss the tolerance. Narrow the window, or use the exact fit.`,
    };
  }
  if (network.shortfall > tolerance) {
    yield {
      kind: "warning",
      message: `The network reached its most units, ${mostUnits}, and the residuals of its steps add up to ${percent(network.residuals)}, over the tolerance of ${exactPercent(tolerance)}. The answer may be off by as much. Allow more units, or use the exact fit.`,
    };
  }
}
