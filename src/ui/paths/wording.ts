// How the paths' figures speak of a problem. Paths are always worked out in the paper's form.
import type { Term } from "../../course/bsde.ts";
import { isForward, nuOf, type Boundary, type Problem } from "../../problem/problem.ts";

export interface Wording {
  wave: "u" | "ψ";
  /** The wave where the paths end, and the time at which they do. */
  given: string;
  end: string;
  /** A time of the paper's form, on the problem's own clock. */
  clock(t: number): number;
  tex: Record<Term | "left" | "terminal", string>;
}

export function wordingOf(problem: Problem): Wording {
  const [star, root] = nuOf(problem) > 0 ? ["(1-i)", "\\sqrt{\\nu}"] : ["(1+i)", "\\sqrt{|\\nu|}"];
  const noise = { star: `-\\,${star}${root}\\int Z * dW`, ito: `-\\,${root}\\int Z\\, dW` };
  if (!isForward(problem)) {
    const tex = { ...noise, left: "u(t, x) =", terminal: "G(X_T)", driver: "+\\,i\\int f\\, ds" };
    return { wave: "u", given: "G", end: "T", clock: (t) => t, tex };
  }
  const factor = problem.hbar === undefined ? "i" : "\\tfrac{i}{\\hbar}";
  const driver = `-\\,${factor}\\int (V + g|\\psi|^2)\\,\\psi\\, ds`;
  const tex = { ...noise, left: "\\psi(t, x) =", terminal: "\\psi(0, X_0)", driver };
  return { wave: "ψ", given: "ψ(0)", end: "0", clock: (t) => Math.max(0, problem.T - t), tex };
}

export const WALL_NOTES: Record<Boundary, string> = {
  open: "",
  periodic: "A path that leaves by one end comes back by the other.",
  dirichlet: "A path that touches a wall is killed, and brings back 0.",
  neumann: "A path that meets a wall is reflected.",
};
