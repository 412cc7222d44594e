import type { Analysis } from "../../problem/analysis/analysis.ts";
import type { Example } from "../../problem/examples/examples.ts";
import type { PosedProblem, Problem } from "../../problem/problem.ts";
import type { Settings } from "../settings.ts";

/** What defaults may be chosen from. */
export interface Context {
  given: Partial<Settings>;
  problem: Problem;
  analysis: Analysis;
  example?: Example;
  /** Has its equation been changed from the example's? */
  changed: boolean;
}

/** A format version is the meaning of whatever an experiment leaves out. Once released, it never changes. */
export interface Version {
  /** The fields of a problem that neither it nor its example gives. */
  blankProblem: PosedProblem;
  /** The points on a slice, if they are not always 201. */
  points?(analysis: Analysis): number;
  /** Does the run measure M, if it is not given? The default is then only a first guess. */
  measuresSteps?(context: Context, settings: Settings): boolean;
  /** Every setting, as it is when the experiment does not give it. Later ones follow the choices that it does give. */
  settings(context: Context): Partial<Settings>;
}
