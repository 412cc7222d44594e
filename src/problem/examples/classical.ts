// Heat, prices and control: the equations of the classical BSDE, and the way from them to a wave.
import type { Example } from "./example.ts";

const HEAT = { equation: "heat", dimension: 1, nu: 1, boundary: "open" } as const;
const FORWARD_HEAT = { ...HEAT, potential: "0", g: "0" } as const;
const PNAS = "Han, Jentzen and E (2018)";

/** c times the time that is left. */
const SPREAD = "(1-lambda+i*lambda)*(T-t)";

/** Black and Scholes's N(d₁) and N(d₂). The 1e-12 gives them a value at T. */
const chance = (sign: string): string =>
  `(1+erf((x+log(100/K)+(r${sign}sigma^2/2)*(T-t))/(sigma*sqrt(2*(T-t)+1e-12))))/2`;

export const CLASSICAL: Example[] = [
  {
    id: "heat-to-wave",
    title: "From heat to wave",
    watch:
      "Drag λ from 0 to 1: the paper’s term, an arrow in Paths, grows from nothing, and the bump stops flattening and starts to travel.",
    problem: {
      ...HEAT,
      T: 1,
      window: 5,
      parameters: { lambda: { value: 0, min: 0, max: 1 } },
      terminal: "exp(-x^2/2+1.5*i*x)",
      driver: "0",
      exact: `exp((-x^2/2+1.5*i*x-1.125*${SPREAD})/(1+${SPREAD}))/sqrt(1+${SPREAD})`,
      slices: ["axis"],
    },
    withParameters: { equation: "lambda" },
    steps: 20,
    // The bump stays in the window, so the usual margin would spend units on empty space.
    alongDial: { steps: 32, margin: 0.2 },
  },
  {
    id: "call",
    title: "Call option",
    watch: "The payoff’s corner rounds off into Black and Scholes’s price, where the share costs 100 eˣ.",
    problem: {
      ...HEAT,
      nu: 0.04,
      T: 1,
      window: 0.5,
      parameters: {
        r: { value: 0.05, min: 0, max: 0.15 },
        sigma: { value: 0.2, min: 0.1, max: 0.5 },
        K: { value: 100, min: 70, max: 140 },
      },
      terminal: "max(100*exp(x)-K, 0)",
      driver: "(r-sigma^2/2)*Z - r*u",
      exact: `100*exp(x)*${chance("+")}-K*exp(-r*(T-t))*${chance("-")}`,
      slices: ["axis"],
    },
    withParameters: { nu: "sigma^2" },
    steps: 20,
  },
  {
    id: "survival",
    title: "Killed paths",
    watch: "A path that touches a wall brings back 0 and any other brings 1, so u is the chance to survive.",
    problem: {
      ...HEAT,
      T: 0.5,
      window: 1,
      terminal: "1",
      driver: "0",
      boundary: "dirichlet",
      slices: ["axis"],
    },
    steps: 20,
  },
  {
    id: "kac",
    title: "Kac’s weighted paths",
    watch: "Every path brings back 1, but the potential discounts those that stray, and a bell takes shape.",
    problem: {
      ...FORWARD_HEAT,
      T: 1.5,
      window: 4,
      initial: "1",
      potential: "x^2/2",
      exact: "exp(-x^2*tanh(t)/2)/sqrt(cosh(t))",
      slices: ["axis"],
    },
    steps: 20,
  },
  {
    id: "front",
    title: "Travelling front",
    watch:
      "In Fisher’s equation a population grows and spreads, so its front moves right and keeps its shape.",
    problem: {
      ...FORWARD_HEAT,
      nu: 2,
      T: 3,
      window: 15,
      initial: "1/(1+exp(x/sqrt(6)))^2",
      driver: "u*(1-u)",
      exact: "1/(1+exp(x/sqrt(6)-5*t/6))^2",
      slices: ["axis"],
    },
    steps: 20,
  },
  {
    id: "control",
    title: "Optimal control",
    watch: "u is the least cost of steering a noisy path to one of two targets, and the best push is −Z.",
    problem: {
      ...HEAT,
      T: 1,
      window: 3,
      terminal: "min((x-1.5)^2, (x+1.5)^2+0.5)",
      driver: "-Z^2/2",
      slices: ["axis"],
    },
    steps: 20,
  },
  {
    id: "allen-cahn-100",
    title: "100-D Allen-Cahn",
    watch: "In 100 dimensions every path ends far from the peak, so u falls to a tenth of it.",
    problem: {
      ...HEAT,
      dimension: 100,
      nu: 2,
      T: 0.3,
      window: 3,
      terminal: "1/(2+0.4*sum(x^2))",
      driver: "u-u^3",
      slices: ["axis"],
    },
    steps: 20,
    published: { value: 0.052802, source: PNAS },
  },
  {
    id: "default-risk-100",
    title: "100-D default risk",
    watch:
      "A claim on the cheapest of 100 shares loses value, as its issuer is likelier to default when u is low.",
    problem: {
      ...HEAT,
      dimension: 100,
      nu: 0.04,
      T: 1,
      window: 0.3,
      terminal: "100*exp(min(x))",
      driver: "-(min(0.2, max(0.02, 0.2-0.009*(u-50)))/3 + 0.02)*u",
      slices: ["axis"],
    },
    steps: 20,
    published: { value: 57.3, source: PNAS },
  },
];
