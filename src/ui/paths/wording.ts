// How the paths' figures speak of a problem. Paths are always worked out in the paper's form.
import { TERMS, type Term } from "../../course/bsde.ts";
import { toDigits } from "../../numerics/rounding.ts";
import { isClassical, showsReal } from "../../problem/physics/classical.ts";
import { isForward, lambdaOf, nuOf, type Boundary, type Problem } from "../../problem/problem.ts";
import { wordsOf } from "../labels.ts";

export interface Wording {
  wave: string;
  /** Is it real, so that nothing needs an imaginary part? */
  real: boolean;
  /** The wave where the paths end, and the time at which they do. */
  given: string;
  end: string;
  /** A time of the paper's form, on the problem's own clock. */
  clock(t: number): number;
  /** Heat has no *dW term. */
  terms: readonly Term[];
  tex: Record<Term | "left" | "terminal", string>;
}

/** c and 1 − c = λ(1 − i), as factors. */
function factorsOf(problem: Problem): { c: string; star: string } {
  const lambda = lambdaOf(problem);
  if (lambda === 1) return { c: "i", star: nuOf(problem) > 0 ? "(1-i)" : "(1+i)" };
  const shown = toDigits(lambda, 3);
  return { c: lambda === 0 ? "" : `(${toDigits(1 - lambda, 3)}+${shown}i)`, star: `${shown}\\,(1-i)` };
}

function forwardDriver({ hbar, driver, potential, g }: Problem, c: string, symbol: string): string {
  const factor = hbar === undefined ? c : `\\tfrac{${c || 1}}{\\hbar}`;
  const energy = `-\\,${factor}\\int (V + g|${symbol}|^2)\\,${symbol}\\, ds`;
  if (driver === undefined) return energy;
  return `+\\int f\\, ds ${potential === "0" && g === "0" ? "" : energy}`;
}

export function wordingOf(problem: Problem): Wording {
  const { wave } = wordsOf(problem);
  const { c, star } = factorsOf(problem);
  const root = nuOf(problem) > 0 ? "\\sqrt{\\nu}" : "\\sqrt{|\\nu|}";
  const noise = { star: `-\\,${star}${root}\\int Z * dW`, ito: `-\\,${root}\\int Z\\, dW` };
  const terms = TERMS.filter((term) => term !== "star" || !isClassical(problem));
  const common = { wave, real: showsReal(problem), terms };
  if (!isForward(problem)) {
    const tex = { ...noise, left: "u(t, x) =", terminal: "G(X_T)", driver: `+\\,${c}\\int f\\, ds` };
    return { ...common, given: "G", end: "T", clock: (t) => t, tex };
  }
  const symbol = wave === "ψ" ? "\\psi" : wave;
  const driver = forwardDriver(problem, c, symbol);
  const tex = { ...noise, left: `${symbol}(t, x) =`, terminal: `${symbol}(0, X_0)`, driver };
  return { ...common, given: `${wave}(0)`, end: "0", clock: (t) => Math.max(0, problem.T - t), tex };
}

/** In a figure's key. */
export const TERM_LABELS: Record<Term, string> = { star: "paper’s term", ito: "noise", driver: "source" };

export const WALL_NOTES: Record<Boundary, string> = {
  open: "",
  periodic: "A path that leaves by one end comes back by the other.",
  dirichlet: "A path that touches a wall is killed, and brings back 0.",
  neumann: "A path that meets a wall is reflected.",
};
