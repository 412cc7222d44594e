// Obstacles so small that scattered points miss them.
import { expect, test } from "vitest";
import { distance } from "../formula/wave.ts";
import { IN_FULL } from "./fixtures/sample.ts";
import { solve } from "./solve.ts";

// This takes most of a minute, and a smaller problem has no known answer.
test.runIf(IN_FULL)(
  "a packet scatters off a small ball as it does in split steps on 128³ points",
  async () => {
    const { origin, verdict } = await solve({
      version: 2,
      method: "least-squares",
      problem: {
        dimension: 3,
        initial: "exp(-(x1+2)^2/2+3*i*x1)",
        potential: "50*((x1^2+(x2-1)^2+x3^2)<0.25)",
        T: 1,
      },
    });
    expect(distance(origin.estimate, [0.23, 0.64])).toBeLessThan(0.02);
    expect(verdict.level).toBe("unchecked");
  },
);

const WAVE = { initial: "exp(i*x1)", T: 0.5, window: 3 };
const FREE = { exact: "exp(i*x1-i*t/2)" };
const BALL = "((x1-0.3)^2+(x2-0.6)^2+x3^2)";
const FIT = { method: "least-squares", steps: 8 };
const POOLED = { network: "pooled", steps: 2 };
const GATED = { method: "adam", steps: 2, iterations: 3, fitIterations: 5, batch: 16, hidden: 8 };

test.each([
  [3, { potential: `where(${BALL}<0.04,50,0)`, ...FREE }, GATED],
  [48, { potential: `25*(1-sign(${BALL}-0.04))` }, GATED],
  [6, { initial: `exp(i*x1)*(1+(${BALL}<0.04))`, ...FREE }, GATED],
  [8, { initial: "exp(-sum(x^2)/2)", potential: `5000*max(0,0.04-${BALL})` }, POOLED],
  [48, { initial: "exp(-sum(x^2)/2)", potential: "500*(abs(t-0.1)<0.002)*x1*x2" }, POOLED],
  [5, { initial: `exp(-sum(x^2)/2)*(1+exp(-400*${BALL}))` }, POOLED],
  [12, { initial: `exp(i*x1)*(1+exp(-100*${BALL}))`, ...FREE }, { ...FIT, steps: 1 }],
])("at d = %d, nothing vouches for a run of %j", async (dimension, change, solver) => {
  const { reference, verdict } = await solve({
    version: 2,
    problem: { ...WAVE, dimension, ...change },
    ...solver,
  });
  expect(reference).toBeNull();
  expect(verdict.level).not.toBe("good");
});

// A kick V = a(t) s, of area 1 at time 0.16, gives the wave the momentum −1 along the unit vector of s.
test.each([
  [3, "x2", FIT],
  [48, "(sum(x)-x1)/sqrt(d-1)", FIT],
  [7, "(x2-x7)/sqrt(2)", { network: "packets", steps: 2, mostUnits: 4 }],
])(
  "at d = %d, a short kick along %s is followed, or the run is not trusted",
  async (dimension, along, solver) => {
    const potential = `100/sqrt(pi)*exp(-1e4*(t-0.16)^2)*${along}`;
    const problem = { dimension, initial: "exp(-x1^2/2)", potential, T: 0.5, window: 3 };
    const { origin, verdict } = await solve({ version: 2, problem, ...solver });
    const [size, angle] = [1.25 ** -0.25, -Math.atan(0.5) / 2 - (0.5 - 0.16) / 2];
    const right = [size * Math.cos(angle), size * Math.sin(angle)];
    if (origin.numerical) expect(distance(origin.numerical, right)).toBeLessThan(0.02);
    expect(verdict.level !== "good" || distance(origin.estimate, right) < 0.03).toBe(true);
  },
);
