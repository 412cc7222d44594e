// Small features that scattered points miss, and spellings that only algebra sees through.
import { expect, test } from "vitest";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { field } from "../../../formula/emit/field.ts";
import { difference, mass, pointsFrom } from "../../../formula/wave.ts";
import { normal, seedKey, uniform } from "../../../numerics/random.ts";
import { range } from "../../../numerics/vectors.ts";
import { toEquation } from "../../equation.ts";
import { findProduct } from "../../reference/factors.ts";
import { reduce } from "../directions.ts";
import { faultOfExact } from "../exact.ts";

const posed = (problem) =>
  resolveExperiment({ version: 2, problem: { T: 1, ...problem } }).experiment.problem;
const directions = (problem) => reduce(toEquation(posed(problem)))?.equation.dimension;
function factors(problem) {
  const work = findProduct(toEquation(posed(problem)));
  for (let next = work.next(); ; next = work.next())
    if (next.done) return next.value?.factors.map(({ coordinates }) => coordinates);
}

const R2 = "(x1^2+(x2-1)^2+x3^2)";
const OBSTACLES = [
  `50*(${R2}<0.01)`,
  `where(${R2}>0.01,0,50)`,
  `5000*max(0,0.01-${R2})`,
  `25*(1-sign(${R2}-0.01))`,
  `25*(1-tanh(1000*(${R2}-0.01)))`,
  `50*exp(-4000*${R2})`,
  `50*e^(-4000*${R2})`,
  `50/(1+1e4*${R2})^4`,
  `abs(1-1000*${R2})+1-1000*${R2}`,
  "50*sech(99*x1)*sech(99*(x2-1))*sech(99*x3)",
  "50*(abs(x1)<0.05)*(x2>1)*(x2<1.05)*(abs(x3)<0.05)",
  "50*(max(abs(x1),max(abs(x2-1),abs(x3)))<0.05)",
];
const KICKS = [`500*(abs(t-0.4)<0.001)*x1*x2*x3`, `500*exp(-1e6*(t-0.4)^2)*(${R2}<0.01)`];
const WAVE = { initial: "exp(i*x1)", exact: "exp(i*x1-i*t/2)" };

test.each([...OBSTACLES, ...KICKS])("the potential %s is not overlooked", (potential) => {
  for (const dimension of [3, 12]) {
    const problem = { ...WAVE, dimension, potential };
    expect(directions(problem)).toBe(3);
    expect(factors(problem)).toBeUndefined();
    expect(faultOfExact(posed(problem))).toMatch(/does not solve/);
  }
});

test.each(OBSTACLES)("%s is not overlooked in the initial wave", (bump) => {
  const problem = { ...WAVE, dimension: 5, initial: `exp(i*x1)*(1+${bump})` };
  expect(directions(problem)).toBe(3);
  expect(factors(problem)).toBeUndefined();
  expect(faultOfExact(posed(problem))).toMatch(/does not equal/);
});

test.each([
  [1, "300*(abs(x-1.2345)<0.001)"],
  [1, "300*((x>1.2345)-(x>1.2355))"],
  [1, "600*exp(-360000*(t-0.4)^2)"],
  [48, "50*(sum((x-0.1)^2)<0.2)"],
])("at d = %d, a free wave does not pass as the solution for %s", (dimension, potential) => {
  expect(faultOfExact(posed({ ...WAVE, dimension }))).toBeUndefined();
  expect(faultOfExact(posed({ ...WAVE, dimension, potential }))).toMatch(/does not solve/);
});

test("an exact solution may not carry a jump along, but may solve a problem that has one", () => {
  const wave = `1+(${R2}<0.01)`;
  expect(faultOfExact(posed({ dimension: 3, initial: wave, exact: wave }))).toMatch(/has a jump/);
  const kicked = { initial: "1", potential: "2*(t>0.4)", exact: "exp(-2*i*max(0,t-0.4))" };
  expect(faultOfExact(posed(kicked))).toBeUndefined();
});

test.each([
  [48, "prod(exp(i*x/d))", 1],
  [256, "sech(sum(x)/sqrt(d))*exp(-sum(x)^2/d)", 1],
  [4, "exp(i*x1)*exp(i*x2)*exp(2*i*x3)/exp(i*x4)", 1],
  [4, "exp(-x1^2-2*x1*x2-x2^2)", 1],
  [4, "cos(x1)*cos(x2)-sin(x1)*sin(x2)", 1],
  [4, "exp(-x1^2+0*x2+sin(x3)-sin(x3))", 1],
  [12, "exp(sum((x-mean(x))^2)-sum(x^2))", 1],
  [6, "exp(-x1^2+i*(x2+x3))", 2],
  [48, "exp(-x1^2)*(1+(abs(sum(x)-1)<0.001))", 2],
  [4, "exp(-x1^2)*(1+(sum(x^2)<0.01))", undefined],
])("at d = %d, %s has %s directions", (dimension, initial, count) => {
  expect(directions({ dimension, initial })).toBe(count);
});

test("a basis follows the axes, with the smooth directions first", () => {
  const { toReduced } = reduce(
    toEquation(posed({ dimension: 4, initial: "exp(-(x3-x2)^2)", potential: "x1>1" })),
  );
  const { x } = toReduced(pointsFrom([[1, 5, 2, 7]]));
  expect([...x]).toEqual([expect.closeTo(3 / Math.SQRT2, 12), expect.closeTo(1, 12)]);
});

test("random formulas keep their values when they are reduced", () => {
  let drawn = 0;
  const pick = (items) => items[Math.floor(items.length * uniform(seedKey(7), drawn++))];
  const leaves = ["(x1+x2)", "x3", "(x4-2*x5)", "(x1+x2-x3)", "i", "0.5", "0"];
  const shapes = [
    "A+B",
    "A-B",
    "A*B",
    "A^2",
    "cos(re(A))",
    "exp(i*re(A))",
    "abs(A)",
    "conj(A)",
    "im(A)",
    "re(A)<0.3",
  ];
  const random = (depth) =>
    depth ? `(${pick(shapes).replace(/[AB]/g, () => random(depth - 1))})` : pick(leaves);
  const points = pointsFrom(range(20).map((p) => range(5).map((k) => normal(seedKey(p), k))));
  for (const terminal of range(25).map(() => `1+${random(3)}`)) {
    const whole = toEquation(posed({ dimension: 5, terminal }));
    const { equation, toReduced } = reduce(whole);
    const values = field(whole.terminal)(points, 1);
    const gap = difference(values, field(equation.terminal)(toReduced(points), 1));
    expect(mass(gap), terminal).toBeLessThan(1e-20 * (1 + mass(values)));
  }
});

test.each([
  { potential: "300*(abs(x3-1.2345)<0.001)" },
  { potential: "300*(abs(t-0.35)<0.001)*x3" },
  { potential: "300*exp(-1e8*(x3-1.2345)^2)", nu: -1 },
  { initial: "exp(-sum(x^2)/2)*(1+(abs(x3-1.2345)<0.001))" },
])("%j gives its coordinate a factor of its own", (change) => {
  expect(factors({ dimension: 5, initial: "exp(-sum(x^2)/2)", ...change })).toEqual([[0, 1, 3, 4], [2]]);
});
