import type { Example } from "./example.ts";

/**
 * log of what exp(−s²/2) becomes in the well w²s²/2, for `count` coordinates whose squares add up to `squares`.
 * With q = cos wt + i sin(wt)/w, log q is taken as iwt + log(q e^{−iwt}), which never meets the cut.
 */
function breathing(w: string, squares: string, count: string): string {
  const echo = `(${w}-1)*exp(-2*i*${w}*t)`;
  return `-${count}*(i*${w}*t+log((${w}+1+${echo})/(2*${w})))/2-${w}*(${w}+1-${echo})/(${w}+1+${echo})*(${squares})/2`;
}

/** The sum of (x_j − x_k)² over all pairs, divided by d. */
const STRETCH = "sum(x^2)-sum(x)^2/d";

const IN_48_DIMENSIONS = {
  dimension: 48,
  nu: 1,
  T: 0.5,
  window: 3,
  initial: "exp(-sum(x^2)/2)",
  g: "0",
  boundary: "open",
} as const;

export const MANY_PARTICLES: Example[] = [
  {
    id: "springs",
    title: "Particles on springs",
    watch:
      "Particles in a trap, one for each of the d dimensions, with a spring between every pair. The springs pull the cloud in: watch one particle’s width fall.",
    problem: {
      ...IN_48_DIMENSIONS,
      parameters: { kappa: { value: 1, min: 0, max: 2 }, omega: { value: 1, min: 0.5, max: 1.5 } },
      // V = ω² Σx²/2 + κ · STRETCH/2
      potential: "(omega^2+kappa)/2*sum(x^2)-kappa/(2*d)*sum(x)^2",
      // The centre of mass feels only the trap, and the other d − 1 modes feel the springs too.
      exact: `exp(${breathing("omega", "sum(x)^2/d", "1")}${breathing("sqrt(omega^2+kappa)", STRETCH, "(d-1)")})`,
      slices: ["axis"],
    },
    steps: 25,
  },
  {
    id: "lattice",
    title: "Particles in a lattice",
    watch:
      "Particles in a trap with a ripple, which pushes each one off the middle. No formula gives the answer, so the reference is a product of d waves in one dimension.",
    problem: {
      ...IN_48_DIMENSIONS,
      parameters: { V0: { value: 0.3, min: -0.5, max: 0.5 }, q: { value: 2, min: 0.5, max: 2.5 } },
      potential: "sum(x^2/2+V0*cos(q*x))",
      slices: ["axis"],
    },
    steps: 25,
  },
];
