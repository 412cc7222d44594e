// The sweeps that Compare may open on. Each is drawn as a grid: the first setting down, and the last across.
import { methodOf } from "../../solver/methods.ts";
import { SPECTRAL } from "../../solver/spectral/method.ts";
import type { Experiment } from "../experiment.ts";
import { resolveExperiment } from "../resolve.ts";
import { reads, withSolver } from "../solver-choice.ts";
import type { Sweep } from "./sweep.ts";
import type { Vary } from "./vary.ts";

/** From a rate that barely moves the weights to one at which training diverges. */
const LEARNING_RATES = [1e-5, 1e-4, 1e-3, 1e-2, 0.1, 1, 10];
/** Rows are run in this order, so the coarse ones fill the map first. The last costs twice as much as the rest together. */
const ITERATIONS = [2, 5, 15, 50, 150];
const STEPS = [4, 8, 16, 32, 64, 128, 256];
const TRAINED_STEPS = [4, 8, 16, 32];

export interface Maps {
  /** The most telling first. One of these may start by itself, if it is quick. */
  candidates: Sweep[];
  /** By the experiment's own solver, whatever that costs. */
  fallback: Sweep;
}

const sweepOf = (experiment: Experiment, vary: Vary): Sweep => ({ experiment, vary, seeds: 1 });

export function mapsOf(current: Experiment): Maps {
  const { experiment, analysis } = resolveExperiment(current);
  const { example, problem, ignored } = current;
  const exactFit = withSolver({ version: experiment.version, example, problem, ignored }, SPECTRAL);
  const ofSteps = SPECTRAL.objection(analysis)
    ? []
    : [STEPS, STEPS.slice(0, -2)].map((steps) =>
        sweepOf(exactFit, { scheme: ["paper", "symmetric"], steps }),
      );
  if (!reads(methodOf(experiment), "learningRate"))
    return { candidates: ofSteps, fallback: sweepOf(current, { steps: TRAINED_STEPS }) };

  // The cost is known only on the CPU and with M given. A GPU would spend longer compiling than most cells take.
  const trained: Experiment = {
    ...current,
    backend: "wasm",
    ...(experiment.measureSteps && { steps: experiment.steps }),
  };
  const ofRates = [ITERATIONS, ITERATIONS.slice(0, -1)].map((iterations) =>
    sweepOf(trained, { iterations, learningRate: LEARNING_RATES }),
  );
  return {
    candidates: [...ofRates, ...ofSteps],
    fallback: sweepOf(current, { iterations: ITERATIONS, learningRate: LEARNING_RATES }),
  };
}
