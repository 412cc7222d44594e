import type { Points, Wave } from "../../formula/wave.ts";
import { exactPercent, percent } from "../../numerics/percent.ts";
import { reduce, type Reduction } from "../../problem/analysis/directions.ts";
import type { Equation } from "../../problem/equation.ts";
import { InputError } from "../../problem/problem.ts";
import { LOSS_POINTS, lossFromResidual, lossPlace } from "../losses.ts";
import type { Solver } from "../method.ts";
import { walkBack, type Progress, type Stepper, type WalkOptions } from "../walk.ts";
import { emptyNetwork, Learner } from "./learner.ts";
import { fromWeights, toWeights, valuesAt } from "./network.ts";
import { TOO_MANY_DIRECTIONS, type PacketSettings } from "./settings.ts";
import { FIT, GRID, STEPS } from "./tuning.ts";
import { fetched } from "../missing-file.ts";

export function alongFewDirections(equation: Equation): Reduction {
  const reduction = reduce(equation);
  if (!reduction || reduction.equation.dimension > 2) throw new InputError(TOO_MANY_DIRECTIONS);
  return reduction;
}

export const chooseSteps: Solver<PacketSettings>["chooseSteps"] = async function* (
  equation,
  settings,
  shown,
) {
  const { measureSteps } = await fetched(import("../spectral/choose-steps.ts"));
  const k = alongFewDirections(equation).equation.dimension - 1;
  return yield* measureSteps(equation, { ...settings, scheme: "symmetric", threePoint: true }, shown, {
    fewest: STEPS.fewest[k],
    most: STEPS.most,
    fourthOrderFrom: STEPS.fourthOrderFrom * STEPS.fewest[k],
    mostPhase: STEPS.mostPhase[k],
  });
};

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
        const place = (lossPlace(settings, steps) * units) / (units + FIT.halfwayUnits);
        const losses = [lossFromResidual(place, residual)];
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
      message: `The training grid reached its most points, ${GRID.mostPoints[equation.dimension - 1]} along a side, and the wave has detail that is too fine for it. The answer may miss the tolerance. Narrow the window, or use the exact fit.`,
    };
  }
  if (network.shortfall > tolerance) {
    yield {
      kind: "warning",
      message: `The network reached its most units, ${mostUnits}, and the residuals of its steps add up to ${percent(network.residuals)}, over the tolerance of ${exactPercent(tolerance)}. The answer may be off by as much. Allow more units, or use the exact fit.`,
    };
  }
}
