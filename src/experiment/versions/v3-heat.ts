// Version 3's defaults for the gated network, where λ < 1. The numbers are tuned on the problems of run/fixtures/heat.json.
import { clamp } from "../../numerics/vectors.ts";
import { measurePathEnds } from "../../problem/analysis/path-ends.ts";
import { toEquation } from "../../problem/equation.ts";
import type { Settings } from "../settings.ts";
import type { Context } from "./version.ts";

const ONE_INPUT = {
  hidden: 32,
  batch: 128,
  steps: 24,
  iterations: 300,
  fitIterations: 3000,
  learningRate: 2e-3,
  fitLearningRate: 1e-2,
};
const FEW_INPUTS = {
  hidden: 64,
  batch: 192,
  steps: 16,
  iterations: 400,
  fitIterations: 4000,
  learningRate: 2e-3,
  fitLearningRate: 1e-2,
};
const MANY_INPUTS = {
  hidden: 32,
  batch: 128,
  steps: 20,
  iterations: 150,
  fitIterations: 1500,
  learningRate: 1e-3,
  fitLearningRate: 3e-3,
};

export function heatDefaults({ given, problem, analysis }: Context): Partial<Settings> {
  if (analysis.lambda > 0) return {};
  const reduced = problem.dimension > 2 && given.inputs !== "axes" && analysis.directions;
  const inputs = reduced || problem.dimension;
  const { drift, controlShare } = measurePathEnds(toEquation(problem));
  const size = inputs === 1 ? ONE_INPUT : inputs <= 30 || controlShare > 0.02 ? FEW_INPUTS : MANY_INPUTS;
  return {
    ...size,
    scheme: "symmetric",
    network: "shared",
    lastLayer: "adam",
    inputs: reduced ? "directions" : "axes",
    margin:
      analysis.boundary === "open"
        ? clamp(0.2 + (inputs <= 3 ? (drift * problem.T) / analysis.reach : 0), 0, 3)
        : 0,
  };
}
