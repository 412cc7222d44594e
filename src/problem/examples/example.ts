import type { Complex } from "../../formula/wave.ts";
import type { PosedProblem, Problem } from "../problem.ts";

/** What Cheung, Qiu and Yang report: û(0, 0) over ten runs, with the deviation of each part. */
interface Published {
  number: number;
  batch: number;
  epochs: number;
  mean: Complex;
  deviation: Complex;
  /** The relative error of the mean, as the paper rounds it. */
  error: number;
}

export interface Example {
  id: string;
  title: string;
  /** A sentence or two on what to watch. */
  watch: string;
  problem: Problem;
  /** The same problem with named constants, as it is posed from version 2 on. */
  withParameters?: PosedProblem;
  /** M, wherever nothing is tuned for another: the paper's, or one at which the exact fit converges. */
  steps: number;
  /** For the gated network along its slider for λ, once that has left heat. */
  alongDial?: { steps: number; margin: number };
  /** Is its density over x and t the large picture? */
  showsCarpet?: boolean;
  paper?: Published;
  /** u at t = 0 and x = 0, as others have published it. */
  published?: { value: number; source: string };
}
