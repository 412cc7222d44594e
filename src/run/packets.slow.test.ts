import { expect, test } from "vitest";
import { range } from "../numerics/vectors.ts";
import { OTHER_WAVES } from "../problem/examples/examples.ts";
import { distanceFromKnown, REAL_PROBLEMS } from "./fixtures/known-answers.ts";
import { randomProblem } from "./fixtures/random-problems.ts";
import { sample } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

const GALLERY = OTHER_WAVES.filter(({ problem }) => problem.dimension <= 2).map(({ id }) => id);

test.each(
  sample(GALLERY, [
    "free-packet",
    "coherent-state",
    "dark-soliton",
    "peregrine",
    "kink",
    "packet-2d",
    "bounce",
  ]),
)("%s opens with packets, and they solve it", async (example) => {
  const { experiment, slices, verdict } = await solve({ version: 2, example });
  expect(experiment).toMatchObject({ method: "gauss-newton", network: "packets" });
  expect(slices[0].relativeError).toBeLessThan(example === "kink" ? 0.01 : 0.005);
  expect(verdict.level).toBe("good");
});

test.each(["box", "electron", "mirror", "normal-dispersion", "ring"])("packets solve %s", async (name) => {
  const { problem, expected } = REAL_PROBLEMS[name];
  expect(distanceFromKnown(await solve({ version: 2, problem }), expected)).toBeLessThan(0.01);
});

const RANDOM = range(10).map((n) => [randomProblem(500 + n).kind, 500 + n]);

test.each(sample(RANDOM, ["step", "barrier", "condensate", "losses", "driven", "fills the window", "walls"]))(
  "packets solve a random problem: %s",
  async (_, seed) => {
    const { slices } = await solve({ version: 2, problem: randomProblem(seed).problem });
    expect(slices[0].relativeError).toBeLessThan(0.01);
  },
);

const IN_A_PLANE = [
  ["a cubic packet", { initial: "1.5*exp(-(x^2+y^2)/2)", g: -1, T: 0.5, window: 4 }],
  ["a packet in a square", { initial: "exp(-x^2-y^2+3*i*x+i*y)", T: 1, window: 4, boundary: "dirichlet" }],
];

test.each(sample(IN_A_PLANE, ["a cubic packet"]))(
  "packets solve %s in two dimensions",
  async (_, problem) => {
    const { slices, verdict } = await solve({ version: 2, problem: { ...problem, dimension: 2 } });
    expect(slices[0].relativeError).toBeLessThan(0.01);
    expect(verdict.level).toBe("good");
  },
);
