// A few points of a step's last batch, each with the target that the loss gives it.
import { field, fields, withGradient } from "../../../formula/emit/field.ts";
import { addTimes, emptyWave, pointCount, type Points, type Wave } from "../../../formula/wave.ts";
import { scaled } from "../../../numerics/complex.ts";
import { subKey } from "../../../numerics/random.ts";
import { range } from "../../../numerics/vectors.ts";
import type { Equation } from "../../../problem/equation.ts";
import type { TrainingTargets, TrainedStep } from "../../method.ts";
import { endWeights } from "../../scheme/coefficient.ts";
import { symmetricTargets } from "../../scheme/targets.ts";
import { foldPoints, withSigns } from "../../scheme/walls.ts";
import type { Weights } from "../../walk.ts";
import { forward } from "../model/forward.ts";
import type { GatedSettings } from "../settings.ts";
import { heatTargets, type Values } from "./heat-targets.ts";
import { phaseOf } from "./phase.ts";
import { keptPlan, stepKey, toU, type Plan } from "./plan.ts";
import { drawSample, stencilOf } from "./sample.ts";

/** Above one dimension a batch misses the plotted line, so its increments are taken from the wanted points. */
export function trainingTargets(
  equation: Equation,
  settings: GatedSettings,
  step: TrainedStep,
  wanted: Points,
): TrainingTargets {
  const plan = keptPlan(equation, settings);
  const phase = phaseOf(plan, step.j);
  const { dimension } = plan.equation;
  const iteration = Math.max(0, phase.iterations - 1);
  const key = subKey(stepKey(plan, step.j), iteration);
  const isOwn = equation.dimension === 1;
  const count = isOwn ? Math.min(pointCount(wanted), settings.batch) : pointCount(wanted);
  const samples = range(count).map((n) =>
    drawSample(plan, phase, { iteration, key, first: Math.floor((n * settings.batch) / count), count: 1 }),
  );
  const here = isOwn ? { dimension, x: Float64Array.from(samples, ({ x }) => x[0]) } : plan.toInputs(wanted);
  const delta = samples.flatMap((sample) => [...sample.delta]);

  const targets =
    phase.loss === "fit"
      ? solution(plan, "u")(here)
      : { paper: paperTargets, symmetric: averagedTargets, heat: averagesOfHeat }[phase.loss](
          plan,
          step,
          here,
          delta,
        );
  return {
    points: isOwn ? { dimension, x: here.x.map((x) => x * plan.length) } : wanted,
    targets: toU(plan, here, targets),
  };
}

/** U or Z from these weights or, with none, G or ∇G. */
function solution({ architecture, equation }: Plan, of: "u" | "z", weights?: Weights): (at: Points) => Wave {
  const { terminal, dimension, T } = equation;
  if (weights) return (at) => forward(of, architecture, Float32Array.from(weights), at);
  if (of === "u") return (at) => field(terminal)(at, T);
  return (at) => {
    const gradient = fields(withGradient(terminal, dimension).slice(1))(at, T);
    const rows = (part: keyof Wave): Float64Array =>
      Float64Array.from(at.x, (_, n) => gradient[n % dimension][part][Math.floor(n / dimension)]);
    return { re: rows("re"), im: rows("im") };
  };
}

const moved = ({ x }: Points, delta: number[], sign: number): number[] =>
  delta.map((step, n) => x[n] + sign * step);

/** U_{j+1}(x+δ) − [b Z_{j+1}(x+δ) + a Z_j(x)]·δ + cΔt f(t_j, x, U_j(x)), through one δ. */
export function paperTargets(
  plan: Plan,
  { j, weights, frozen }: TrainedStep,
  here: Points,
  delta: number[],
): Wave {
  const { equation, dt } = plan;
  const { dimension } = here;
  const there = foldPoints(equation.domain, { dimension, x: Float64Array.from(moved(here, delta, 1)) });
  const next = withSigns(solution(plan, "u", frozen)(there.points), there.signs);
  const laterZ = withSigns(solution(plan, "z", frozen)(there.points), there.slopeSigns);
  const { a, b } = endWeights(equation.c);
  const blend = addTimes(addTimes(emptyWave(delta.length), laterZ, b), solution(plan, "z", weights)(here), a);
  delta.forEach((step, n) => {
    next.re[Math.floor(n / dimension)] -= step * blend.re[n];
    next.im[Math.floor(n / dimension)] -= step * blend.im[n];
  });
  const f = field(equation.driver)(here, j * dt, solution(plan, "u", weights)(here));
  return addTimes(next, f, scaled(equation.c, dt));
}

/** The symmetric scheme takes E by quadrature, or else over δ and −δ. */
function averagedTargets(
  plan: Plan,
  { j, weights, frozen }: TrainedStep,
  here: Points,
  delta: number[],
): Wave {
  const { dimension } = here;
  const nodes = { dimension, x: Float64Array.from([0, 1, -1].flatMap((sign) => moved(here, delta, sign))) };
  const pair = {
    t: j * plan.dt,
    dt: plan.dt,
    now: solution(plan, "u", weights),
    next: solution(plan, "u", frozen),
  };
  const rule = stencilOf("symmetric", dimension).quadrature ? [2 / 3, 1 / 6, 1 / 6] : [0, 1 / 2, 1 / 2];
  return symmetricTargets(plan.equation, pair, nodes, rule);
}

function averagesOfHeat(
  plan: Plan,
  { j, weights, frozen }: TrainedStep,
  here: Points,
  delta: number[],
): Wave {
  const { equation, dt } = plan;
  const sides = { ...here, x: Float64Array.from([1, -1].flatMap((sign) => moved(here, delta, sign))) };
  const { points, signs } = foldPoints(equation.domain, sides);
  const valuesAt = (at: Points, from?: Weights): Values => ({
    points: at,
    U: solution(plan, "u", from)(at),
    Z: from && solution(plan, "z", from)(at).re,
  });
  const phase = phaseOf(plan, j);
  return heatTargets(
    field(equation.driver),
    phase,
    dt,
    valuesAt(here, weights),
    valuesAt(points, frozen),
    signs,
  ).ofU;
}
