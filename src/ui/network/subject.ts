// A run's network, in the problem's own units and on a plotted slice.
import type { FullExperiment } from "../../experiment/experiment.ts";
import type { Frame } from "../../experiment/results.ts";
import { solverSettings } from "../../experiment/solver-settings.ts";
import { pointsFrom, type Points } from "../../formula/wave.ts";
import { across } from "../../numerics/vectors.ts";
import { halfWidthOf } from "../../problem/domain.ts";
import { toEquation, type Equation } from "../../problem/equation.ts";
import { asPosed, slicePoint } from "../../problem/slices.ts";
import type { Solver, Units } from "../../solver/method.ts";
import { methodOf, type SolverSettings } from "../../solver/methods.ts";
import type { Weights } from "../../solver/walk.ts";

export interface Subject {
  experiment: FullExperiment;
  equation: Equation;
  /** The same object for every frame, so that a solver can keep what it works out from it. */
  settings: SolverSettings;
  solver: Solver<SolverSettings>;
}

/** What is known of the step at the playhead. */
export interface Moment {
  frame?: Frame;
  weights?: Weights;
  /** The step that it was learned from, if that was kept. */
  source?: Frame;
}

export const subjectOf = (experiment: FullExperiment, solver: Subject["solver"]): Subject => ({
  experiment,
  equation: toEquation(experiment.problem),
  settings: solverSettings(experiment),
  solver,
});

export const loadSubject = async (experiment: FullExperiment): Promise<Subject> =>
  subjectOf(experiment, await methodOf(experiment).load());

/** The points at these distances from the middle of a slice. */
export const onSlice = ({ experiment: { problem } }: Subject, slice: number, offsets: number[]): Points =>
  pointsFrom(offsets.map((s) => slicePoint(problem.slices[slice], problem.dimension, s)));

export const evenOffsets = ({ equation }: Subject, count: number): number[] =>
  across(halfWidthOf(equation.domain), count);

/** The units at `count` points from one end of a slice to the other. */
export function unitsOn(subject: Subject, weights: Weights, slice: number, count: number): Units | undefined {
  const { solver, equation, experiment } = subject;
  const units = solver.units?.(
    equation,
    subject.settings,
    weights,
    onSlice(subject, slice, evenOffsets(subject, count)),
  );
  if (!units) return undefined;
  const bias = asPosed(
    { re: Float64Array.of(units.bias[0]), im: Float64Array.of(units.bias[1]) },
    experiment.problem,
  );
  return {
    ...units,
    bias: [bias.re[0], bias.im[0]],
    shares: units.shares.map((share) => asPosed(share, experiment.problem)),
  };
}
