// Each reference is held to an answer known another way, and to the uncertainty that it claims.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { relativeError } from "../../experiment/results.ts";
import { rulesOf } from "../../experiment/versions/versions.ts";
import { waveOf, type Wave } from "../../formula/wave.ts";
import { exponential, type Complex } from "../../numerics/complex.ts";
import { range } from "../../numerics/vectors.ts";
import { ROUGHEST } from "./aim.ts";
import { numericalReference } from "./numerical.ts";

const TEXTBOOK = JSON.parse(readFileSync("src/run/fixtures/textbook.json", "utf8"));
const STEPS = 10;

/** The reference at evenly spaced points of the first slice, at step j. */
function referenceOf(posed, count: number, j = 0): { wave: Wave; uncertainty: number } {
  const { problem, tolerance } = resolveExperiment({ version: 3, problem: posed }).experiment;
  const work = numericalReference(problem, STEPS, rulesOf({ version: 3 }).reference, 1, tolerance);
  let next = work.next();
  while (!next.done) next = work.next();
  const [{ re, im }] = next.value.at(j).slices;
  const every = (re.length - 1) / (count - 1);
  return { wave: waveOf(count, (p) => [re[p * every], im[p * every]]), uncertainty: next.value.uncertainty };
}

test.each(["hermite", "two-wells", "bouncing-ball", "hydrogen", "morse"])("the reference of %s", (name) => {
  const { problem, expected } = TEXTBOOK[name];
  const { wave, uncertainty } = referenceOf(problem, expected.length);
  expect(uncertainty).toBeLessThan(2e-3);
  const truth = waveOf(expected.length, (p) => expected[p].slice(1));
  // The answers have an error of their own.
  expect(relativeError(wave, truth)).toBeLessThan(uncertainty + 2e-4);
});

const times = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
const plus = ([a, b]: Complex, [c, d]: Complex): Complex => [a + c, b + d];
const turned = (angle: number): Complex => exponential([0, angle]);

test.each([
  ["periodic", "3+2*cos(x-1)^2-sin(x-1)", "exp(sin(x-1)*2)"],
  ["neumann", "3+2*sin(x)^2-cos(x)", "exp(2*cos(x))"],
])("a ground state only turns its phase, half way as at the end: %s", (boundary, potential, initial) => {
  // ψ = e^g has energy 0 in V = (g″ + g′²)/2, and so energy 3 here.
  const posed = { initial, potential, boundary, window: "pi", T: 40 };
  const start = referenceOf(posed, 41, STEPS).wave;
  for (const j of [0, STEPS / 2]) {
    const truth = waveOf(41, (p) => times([start.re[p], 0], turned(-3 * 40 * (1 - j / STEPS))));
    expect(relativeError(referenceOf(posed, 41, j).wave, truth)).toBeLessThan(1e-4);
  }
});

/** The wave e^{ikx} from the left, with all that a step of this height at 0 makes of it. */
function scattered(k: number, height: number, x: number): Complex {
  const gap = k * k - 2 * height;
  const [a, b] = gap > 0 ? [Math.sqrt(gap), 0] : [0, Math.sqrt(-gap)];
  const size = (k + a) ** 2 + b ** 2;
  const passed: Complex = [(2 * k * (k + a)) / size, (-2 * k * b) / size];
  if (x > 0) return times(passed, exponential([-b * x, a * x]));
  return plus(turned(k * x), times(plus(passed, [-1, 0]), turned(-k * x)));
}

test.each([
  [4, 2e-3],
  // No grid holds this one, so its reference is a rough one.
  [1e7, ROUGHEST],
])("a packet meets a step of height %d, and the reference is within what it claims", (height, most) => {
  const posed = { initial: "exp(-(x+8.1)^2/4+3*i*x)", potential: `${height}*(x>0.1)`, T: 4, window: 20 };
  const dk = 5e-4;
  const truth = waveOf(41, (p) =>
    range(14_000).reduce<Complex>(
      (sum, n) => {
        const k = (n + 0.5) * dk;
        const phase = 0.3 + 8.2 * (k - 3) - (k * k * posed.T) / 2;
        const amplitude = exponential([Math.log(dk / Math.sqrt(Math.PI)) - (k - 3) ** 2, phase]);
        return plus(sum, times(amplitude, scattered(k, height, p - 20.1)));
      },
      [0, 0],
    ),
  );
  const { wave, uncertainty } = referenceOf(posed, 41);
  expect(uncertainty).toBeLessThan(most);
  expect(relativeError(wave, truth)).toBeLessThan(uncertainty + 2e-4);
});
