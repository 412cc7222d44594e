import type { Complex } from "../../formula/wave.ts";
import type { PosedProblem, Problem } from "../problem.ts";

/** What Cheung, Qiu and Yang report: û(0, 0) over ten runs, with the deviation of each part. */
export interface Published {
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
  /** Two sentences on what to watch. */
  watch: string;
  problem: Problem;
  /** The same problem with named constants, as it is posed from version 2 on. */
  withParameters?: PosedProblem;
  /** The first format version that has it, if that is not 1. */
  since?: number;
  /** M, wherever nothing is tuned for another: the paper's, or one at which the exact fit converges. */
  steps: number;
  paper?: Published;
}

export const EXAMPLES: Example[] = [
  {
    id: "plane-wave",
    title: "Plane wave",
    watch:
      "A single frequency, which slides to the right as time runs back. The paper’s scheme shrinks it by about 1%, however long it trains.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 0.5,
      window: 5,
      terminal: "exp(i*sqrt(2)*x)",
      driver: "0",
      exact: "exp(i*(sqrt(2)*x-nu*(T-t)))",
      slices: ["axis"],
    },
    steps: 25,
    paper: {
      number: 1,
      batch: 4096,
      epochs: 30,
      mean: [0.863, -0.4728],
      deviation: [0.0122, 0.0115],
      error: 0.016,
    },
  },
  {
    id: "soliton",
    title: "Soliton",
    watch:
      "The nonlinearity holds this pulse together against dispersion. Its envelope travels half a unit without changing shape.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 0.5,
      window: 5,
      terminal: "sech(x)*exp(i*x)",
      driver: "abs(u)^2*u",
      exact: "sech(x-(T-t))*exp(i*x)",
      slices: ["axis"],
    },
    steps: 64,
    paper: {
      number: 2,
      batch: 4096,
      epochs: 10,
      mean: [0.8723, 0.0164],
      deviation: [0.0174, 0.0142],
      error: 0.025,
    },
  },
  {
    id: "plane-wave-48d",
    title: "48-D plane wave",
    watch:
      "The first example again, in a space that no grid could hold. The plots cut through it along one axis.",
    problem: {
      dimension: 48,
      nu: 1,
      T: 0.5,
      window: 5,
      terminal: "exp(i*sqrt(2/d)*sum(x))",
      driver: "0",
      exact: "exp(i*(sqrt(2/d)*sum(x)-nu*(T-t)))",
      slices: ["axis"],
    },
    steps: 25,
    paper: {
      number: 3,
      batch: 245_760,
      epochs: 30,
      mean: [0.8649, -0.47],
      deviation: [0.0074, 0.0023],
      error: 0.0158,
    },
  },
  {
    id: "forced-48d",
    title: "48-D forced wave",
    watch:
      "A forcing term makes this pulse an exact solution. It is almost flat along an axis, so switch to the diagonal to see its shape.",
    problem: {
      dimension: 48,
      nu: 1,
      T: 0.5,
      window: 5,
      terminal: "exp(i*(sum(x)/d))*sech((sum(x)/d))",
      driver:
        "abs(u)^2*u+(1+sech((sum(x)/d))^2/d+i*tanh((sum(x)/d))/d-sech((sum(x)/d))^2)*exp(i*(T-t+(sum(x)/d)))*sech((sum(x)/d))",
      exact: "exp(i*((T-t)+(sum(x)/d)))*sech((sum(x)/d))",
      slices: ["axis", "diagonal"],
    },
    steps: 50,
    paper: {
      number: 4,
      batch: 245_760,
      epochs: 30,
      mean: [0.8662, 0.4773],
      deviation: [0.000896, 0.00044],
      error: 0.0116,
    },
  },
  {
    id: "free-packet",
    title: "Free packet",
    watch:
      "A Gaussian packet with momentum and no force on it. It spreads as it moves, and its short waves run ahead.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 8,
      terminal: "exp(-x^2/2+2*i*x)",
      driver: "0",
      exact: "exp((-x^2/2+2*i*x-2*i*(T-t))/(1+i*(T-t)))/sqrt(1+i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { k0: { value: 2, min: -4, max: 4 } },
      terminal: "exp(-x^2/2+i*k0*x)",
      exact: "exp((-x^2/2+i*k0*x-i*k0^2/2*(T-t))/(1+i*(T-t)))/sqrt(1+i*(T-t))",
    },
    steps: 100,
  },
  {
    id: "coherent-state",
    title: "Harmonic well",
    watch:
      "A packet released from one side of a parabolic well. It swings to the other side and keeps its width all the way.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 3.14,
      window: 5,
      terminal: "exp(-(x-1.5)^2/2)",
      driver: "-x^2/2*u",
      exact: "exp(-(x-1.5*cos((T-t)))^2/2-i*((T-t)/2+1.5*x*sin((T-t))-0.5625*sin(2*(T-t))))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { x0: { value: 1.5, min: -2.5, max: 2.5 } },
      terminal: "exp(-(x-x0)^2/2)",
      exact: "exp(-(x-x0*cos(T-t))^2/2-i*((T-t)/2+x0*x*sin(T-t)-x0^2/4*sin(2*(T-t))))",
    },
    steps: 400,
  },
  {
    id: "barrier",
    title: "Tunnelling",
    watch:
      "A packet meets a thin barrier about as high as its energy. A little over half gets through, and the rest ripples back.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 2,
      window: 10,
      terminal: "exp(-(x+4)^2/2+3*i*x)",
      driver: "-4.5*exp(-4*x^2)*u",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { V0: { value: 4.5, min: 0, max: 12 }, k0: { value: 3, min: 1, max: 5 } },
      terminal: "exp(-(x+4)^2/2+i*k0*x)",
      driver: "-V0*exp(-4*x^2)*u",
    },
    steps: 400,
  },
  {
    id: "dark-soliton",
    title: "Dark soliton",
    watch:
      "A repulsive nonlinearity holds a notch in a uniform wave. The modulus stands still while the phase turns.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 5,
      terminal: "tanh(x)",
      driver: "-abs(u)^2*u",
      exact: "tanh(x)*exp(-i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 1, min: 0.5, max: 2 } },
      terminal: "A*tanh(A*x)",
      exact: "A*tanh(A*x)*exp(-i*A^2*(T-t))",
    },
    steps: 100,
  },
  {
    id: "peregrine",
    title: "Rogue wave",
    watch:
      "Peregrine’s solution grows out of an almost level background. At t = 0 it peaks at three times that level.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1,
      window: 5,
      terminal: "(1-4*(1-2*i)/(5+4*x^2))*exp(-i)",
      driver: "abs(u)^2*u",
      exact: "(1-4*(1+2*i*((T-t)-1))/(1+4*x^2+4*((T-t)-1)^2))*exp(i*((T-t)-1))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 1, min: 0.5, max: 1.25 } },
      terminal: "A*(1-4*(1-2*i*A^2)/(1+4*A^2*x^2+4*A^4))*exp(-i*A^2)",
      exact: "A*(1-4*(1+2*i*A^2*(T-t-1))/(1+4*A^2*x^2+4*A^4*(T-t-1)^2))*exp(i*A^2*(T-t-1))",
    },
    steps: 400,
  },
  {
    id: "bound-state",
    title: "Breather",
    watch:
      "Two bound solitons squeeze into a spike and open out again. The paper’s scheme loses the wave here, and the symmetric one does not.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 1.57,
      window: 5,
      terminal: "2*sech(x)",
      driver: "abs(u)^2*u",
      exact: "4*exp(i*(T-t)/2)*(cosh(3*x)+3*exp(4*i*(T-t))*cosh(x))/(cosh(4*x)+4*cosh(2*x)+3*cos(4*(T-t)))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { A: { value: 2, min: 0.5, max: 2.5 } },
      terminal: "A*sech(x)",
    },
    steps: 1600,
  },
  {
    id: "kink",
    title: "Kink",
    watch:
      "G has a corner, so this is a weak solution in the sense of Theorem 2.2. The corner vanishes at once and sends out fine ripples.",
    problem: {
      dimension: 1,
      nu: 1,
      T: 0.25,
      window: 5,
      terminal: "exp(-abs(x))",
      driver: "0",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { a: { value: 1, min: 0.5, max: 2 } },
      terminal: "exp(-a*abs(x))",
    },
    steps: 200,
  },
  {
    id: "packet-2d",
    title: "2-D packet",
    watch:
      "A round packet drifts and spreads in the plane. In the map, hue is its phase and brightness its modulus.",
    problem: {
      dimension: 2,
      nu: 1,
      T: 0.5,
      window: 4,
      terminal: "exp(-(x1^2+x2^2)/2+i*x1)",
      driver: "0",
      exact: "exp((-(x1^2+x2^2)/2+i*x1-i*(T-t)/2)/(1+i*(T-t)))/(1+i*(T-t))",
      slices: ["axis"],
    },
    withParameters: {
      parameters: { k0: { value: 1, min: -3, max: 3 } },
      terminal: "exp(-(x^2+y^2)/2+i*k0*x)",
      exact: "exp((-(x^2+y^2)/2+i*k0*x-i*k0^2*(T-t)/2)/(1+i*(T-t)))/(1+i*(T-t))",
    },
    steps: 25,
  },
];

export const EXAMPLE_IDS = EXAMPLES.map(({ id }) => id);

export const findExample = (id: string | undefined): Example | undefined =>
  EXAMPLES.find((example) => example.id === id);

/** An example's problem as a version poses it. */
export const posedBy = ({ problem, withParameters }: Example, version: number): PosedProblem =>
  version === 1 ? problem : { ...problem, ...withParameters };
