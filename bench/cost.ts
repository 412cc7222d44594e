// Fits the rates of src/solver/gated/cost.ts to this machine. Run it when nothing else is busy.
import { Matrix, solve } from "ml-matrix";
import type { Experiment } from "../src/experiment/experiment.ts";
import { resolveExperiment } from "../src/experiment/resolve.ts";
import { solverSettings } from "../src/experiment/solver-settings.ts";
import { toEquation } from "../src/problem/equation.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { measurePace } from "../src/run/slowness.ts";
import { measureOnWasm } from "../src/solver/gated/backends/benchmark.ts";
import { secondsPerIteration, secondsPerSolve, WASM_RATES, type Rates } from "../src/solver/gated/cost.ts";
import { GATED } from "../src/solver/gated/method.ts";
import { solveLastLayer } from "../src/solver/gated/training/last-layer.ts";
import { phaseOf } from "../src/solver/gated/training/phase.ts";
import { firstWeights, planTraining, type Plan } from "../src/solver/gated/training/plan.ts";

/** Between them these vary the networks, the batch, the width and the share of frozen rows. */
const ITERATION_CASES: Experiment[] = [
  { scheme: "paper", network: "shared", batch: 32, hidden: 16 },
  { scheme: "paper", network: "paper", batch: 32, hidden: 16 },
  { scheme: "paper", network: "shared", batch: 1024, hidden: 16 },
  { scheme: "paper", network: "shared", batch: 256, hidden: 128 },
  { scheme: "symmetric", network: "shared", batch: 128, hidden: 48 },
  { scheme: "symmetric", network: "shared", batch: 1024, hidden: 16 },
  { scheme: "symmetric", network: "shared", batch: 256, hidden: 128 },
];
/** The dimension changes the cost of the nodes, and not that of the normal equations. */
const SOLVE_CASES = [
  { dimension: 1, hidden: 48 },
  { dimension: 1, hidden: 96 },
  { dimension: 2, hidden: 48 },
  { dimension: 3, hidden: 32 },
];
/** The time is not linear in this rate and the others together, so each of these is tried. */
const FROZEN_SHARES = Array.from({ length: 21 }, (_, n) => n / 20);

interface Timing {
  seconds: number;
  predict(rates: Rates): number;
}

function planOf(dimension: number, settings: Experiment): Plan {
  const problem = { dimension, terminal: "exp(-sum(x^2))", driver: "abs(u)^2*u" };
  const { experiment } = resolveExperiment({ problem, ...settings });
  return planTraining(toEquation(experiment.problem), solverSettings(experiment, GATED));
}

async function timeIteration(settings: Experiment): Promise<Timing> {
  const plan = planOf(1, settings);
  const { scheme, batch } = plan.settings;
  return {
    seconds: (await measureOnWasm(plan)).milliseconds / 1000,
    predict: (rates) => secondsPerIteration(plan.architecture, scheme, batch, rates),
  };
}

function timeSolve({ dimension, hidden }: (typeof SOLVE_CASES)[number]): Timing {
  const plan = planOf(dimension, { hidden });
  const weights = firstWeights(plan);
  const start = performance.now();
  solveLastLayer(plan, phaseOf(plan, 0), weights, weights);
  return {
    seconds: (performance.now() - start) / 1000,
    predict: (rates) => secondsPerSolve(plan.architecture, rates),
  };
}

/** The root mean square of the relative errors. */
const misfit = (timings: Timing[], rates: Rates): number =>
  Math.hypot(...timings.map(({ seconds, predict }) => predict(rates) / seconds - 1)) /
  Math.sqrt(timings.length);

/** The values of the named rates with the least misfit. The prediction must be linear in them. */
function fit(timings: Timing[], names: (keyof Rates)[], others: Rates): Rates {
  const withValues = (values: number[]): Rates => ({
    ...others,
    ...Object.fromEntries(names.map((name, n) => [name, values[n]])),
  });
  const units = names.map((name) => withValues(names.map((other) => Number(other === name))));
  const rows = timings.map(({ seconds, predict }) => units.map((unit) => predict(unit) / seconds));
  return withValues(solve(new Matrix(rows), Matrix.ones(rows.length, 1)).to1DArray());
}

export async function cost(): Promise<void> {
  const iterations: Timing[] = [];
  for (const settings of ITERATION_CASES) iterations.push(await timeIteration(settings));
  // The first solve also compiles the code, so its time is not used.
  timeSolve(SOLVE_CASES[0]);
  const solves = SOLVE_CASES.map(timeSolve);

  const [best] = FROZEN_SHARES.map((frozenShare) =>
    fit(iterations, ["perNetwork", "perUnit", "perWeight"], { ...WASM_RATES, frozenShare }),
  ).sort((a, b) => misfit(iterations, a) - misfit(iterations, b));
  const fitted = fit(solves, ["perSolveWeight", "perSolveEntry"], best);

  const both = [WASM_RATES, fitted];
  const names = Object.keys(WASM_RATES) as (keyof Rates)[];
  const rows = names.map((name) => [name, ...both.map((rates) => rates[name].toPrecision(2))]);
  rows.push([
    "Misfit",
    ...both.map((rates) => `${(100 * misfit([...iterations, ...solves], rates)).toFixed(0)}%`),
  ]);
  console.log(`The pace for slowness.ts is ${measurePace().toFixed(0)}.`);
  console.log(markdownTable(["Rate", "In cost.ts", "Fitted here"], rows));
}
