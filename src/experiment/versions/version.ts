import type { Analysis } from "../../problem/analysis/analysis.ts";
import type { Example } from "../../problem/examples/examples.ts";
import type { ProblemKey } from "../../problem/problem-error.ts";
import type { PosedProblem, Problem } from "../../problem/problem.ts";
import type { ReferenceRules } from "../../problem/reference/numerical.ts";
import type { SolverRules } from "../../solver/settings.ts";
import type { SettingKey, Settings } from "../settings.ts";

/** What defaults may be chosen from. */
export interface Context {
  given: Partial<Settings>;
  problem: Problem;
  analysis: Analysis;
  example?: Example;
  /** Has its equation been changed from the example's? */
  changed: boolean;
}

/** What a version has that the one before it did not. */
export interface Additions {
  examples?: string[];
  problemKeys?: ProblemKey[];
  settings?: SettingKey[];
  /** New values of older settings. */
  values?: Partial<Record<string, string[]>>;
  /** A new kind of value that the problem has in an older field, in words. */
  problemValue?(problem: PosedProblem): string | undefined;
  /** Does a formula need a new spelling? That only settles the version of an experiment that names none. */
  spelling?(text: string, dimension: number): boolean;
}

/** A format version is the meaning of whatever an experiment leaves out. Once released, it never changes. A flag left out is off. */
export interface Version {
  introduces: Additions;
  /** The fields of a problem that neither it nor its example gives. */
  blankProblem: PosedProblem;
  /** The points on a slice, if they are not always 201. */
  points?(analysis: Analysis): number;
  /** The points along each side of the plane, where the wave needs more than 49. */
  planePoints?(analysis: Analysis): number | undefined;
  /** Does the run measure M, if it is not given? The default is then only a first guess. */
  measuresSteps?(context: Context, settings: Settings): boolean;
  /** Every setting, as it is when the experiment does not give it. Later ones follow the choices that it does give. */
  settings(context: Context): Partial<Settings>;
  /** Do examples name their constants, so that sliders and sweeps can move them? */
  examplesHaveParameters?: boolean;
  /** Is an undeclared `E0` refused, and not read as e·0? */
  strictFormulas?: boolean;
  /** Ignoring a field of the problem solves another one. Is that refused, or only distrusted? */
  refusesUnusedProblemFields?: boolean;
  /** Does a sweep move to a solver that reads what is varied? */
  sweepsChooseSolver?: boolean;
  /** Does a long run keep only some of its frames, to bound its memory? */
  thinsFrames?: boolean;
  /** Does `solve` find the reference first, for programs that expect it in every frame? */
  framesCarryReference?: boolean;
  /** May a run be stored under the first release's key? */
  hasFirstReleaseKeys?: boolean;
  /** Does the verdict say that a jump keeps the tolerance out of reach? */
  cautionsAtJumps?: boolean;
  /** Does it say that zeros rule out the pooled network? */
  cautionsOnZeros?: boolean;
  /** Is the exact fit the default where a network would be slow? The network is then offered. */
  avoidsSlowNetworks?: boolean;
  /** Does a link to Learn that names no lesson open the one on heat, and not lesson 1? */
  courseStartsWithHeat?: boolean;
  /** Does a link to Compare that names no study open the map, and not a sweep of M? */
  compareOpensOnMap?: boolean;
  reference: ReferenceRules;
  solver: SolverRules;
}
