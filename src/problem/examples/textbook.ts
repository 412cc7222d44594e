import type { Example } from "./example.ts";

const WAVE = { nu: 1, g: "0", boundary: "open" } as const;

export const TEXTBOOK: Example[] = [
  {
    id: "double-slit",
    title: "Double slit",
    watch:
      "A packet meets a wall with two slits, and what passes fans out in fringes. Slide b to 0 to shut one slit.",
    problem: {
      ...WAVE,
      dimension: 2,
      T: 1.4,
      window: 8,
      parameters: {
        k0: { value: 6, min: 4, max: 8 },
        a: { value: 1.5, min: 0.75, max: 2 },
        b: { value: 1, min: 0, max: 1 },
      },
      initial: "exp(-(x+4)^2/2-y^2/8+i*k0*x)",
      potential: "90*exp(-(x/0.3)^2)*(1-exp(-(2*(y-a))^4)-b*exp(-(2*(y+a))^4))",
      slices: ["axis"],
    },
    steps: 200,
  },
  {
    id: "two-wells",
    title: "Two wells",
    watch:
      "A wave tunnels to the other well and back. A higher barrier slows it, and a slight tilt F keeps it at home.",
    problem: {
      ...WAVE,
      dimension: 1,
      T: 200,
      window: 5,
      parameters: { V0: { value: 2.5, min: 1.5, max: 4 }, F: { value: 0, min: 0, max: 0.05 } },
      initial: "(state(0)+state(1))/sqrt(2)",
      potential: "V0*(x^2/4-1)^2+F*x",
      before: "V0*(x^2/4-1)^2",
      slices: ["axis"],
    },
    steps: 1600,
    showsCarpet: true,
  },
  {
    id: "carpet",
    title: "Quantum carpet",
    watch:
      "A packet spreads through a box, regathers as copies of itself, and is whole again at T. Off centre, that takes eight times as long.",
    problem: {
      ...WAVE,
      dimension: 1,
      T: 1 / (2 * Math.PI),
      window: [0, 1],
      parameters: {
        w: { value: 0.04, min: 0.03, max: 0.1 },
        x0: { value: 0.5, min: 0.3, max: 0.7 },
        k0: { value: 0, min: 0, max: 40 },
      },
      initial: "exp(-((x-x0)/w)^2+i*k0*x)",
      potential: "0",
      boundary: "dirichlet",
      slices: ["axis"],
      writtenAs: { T: "1/(2*pi)" },
    },
    steps: 6400,
    showsCarpet: true,
  },
];
