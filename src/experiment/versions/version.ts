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
}

/** A format version is the meaning of whatever an experiment leaves out. Once released, it never changes. */
export interface Version {
  /** The fields of a problem that neither it nor its example gives. */
  blankProblem: PosedProblem;
  /** The points on a slice, if they are not always 201. */
  points?(analysis: Analysis): number;
  /** Every setting, as it is when the experiment does not give it. Later ones follow the choices that it does give. */
  settings(context: Context): Partial<Settings>;
}
