import type { Example } from "./example.ts";

export const PAPER_EXAMPLES: Example[] = [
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
      "The nonlinearity holds this pulse together against dispersion. Its envelope travels without changing shape.",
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
];
