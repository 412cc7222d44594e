// A part of a formula can leave the range of single precision where its value does not: in
// exp(−cosh 20x), cosh passes 10³⁸ at x = 4.5. A shader may then give any number, so this is found before training.
import { evaluator } from "../../../formula/emit/numbers.ts";
import type { Program } from "../../../formula/emit/program.ts";
import type { Wave } from "../../../formula/wave.ts";
import { subKey, uniform, type Key } from "../../../numerics/random.ts";
import { range } from "../../../numerics/vectors.ts";
import { phaseOf } from "../training/phase.ts";
import { stepKey, type Plan } from "../training/plan.ts";
import { driverProgram, terminalProgram } from "./programs.ts";
import { drawSample } from "../training/sample.ts";

/** Short of 3 × 10³⁸, since shaders hold exp above 10⁻³⁸, and that times a part must stay negligible. */
const LARGEST_PART = 1e30;
const SMALLEST_DIVISOR = 1e-30;
/** Each round draws its own points at its own time. */
const ROUNDS = 9;
const POINTS_IN_A_ROUND = 64;
/** Training draws far more points than this check, so the check draws its own from further out. */
const SPREAD_GAIN = 1.75;
/** The sizes of u that are tried, in the network's units, where max |G| = 1. */
const U_SIZES = { smallest: 0.01, largest: 3 };

/** The formula that the fused kernels cannot be trusted with. They work out every part in single precision. */
export function overflowInShaders(plan: Plan): "G" | "f" | undefined {
  const everyPart = ({ instructions }: Program): number[] => range(instructions.length);
  if (overflows(plan, terminalProgram(plan), everyPart)) return "G";
  return overflows(plan, driverProgram(plan), everyPart) ? "f" : undefined;
}

/** Stock operations get G in double precision, and f as far as it does not depend on u. */
export const overflowInTensors = (plan: Plan): "f" | undefined =>
  overflows(plan, driverProgram(plan), partsThatMeetU) ? "f" : undefined;

/** The parts that depend on u, and their operands. */
function partsThatMeetU({ instructions }: Program): number[] {
  const varying = new Set<number>();
  const operands: number[] = [];
  instructions.forEach((instruction, n) => {
    if (instruction.op === "uRe" || instruction.op === "uIm") varying.add(n);
    if (!("a" in instruction) || !(varying.has(instruction.a) || varying.has(instruction.b))) return;
    varying.add(n);
    operands.push(instruction.a, instruction.b);
  });
  return [...new Set([...varying, ...operands])];
}

/** Is there a sampled point where the outputs are in range, and one of the chosen parts is not? */
function overflows(plan: Plan, program: Program, choose: (program: Program) => number[]): boolean {
  const { instructions, outputs } = program;
  const { dimension, T } = plan.equation;
  const parts = choose(program);
  const divisors = parts.flatMap((n) => {
    const instruction = instructions[n];
    return instruction.op === "div" || instruction.op === "log" ? [instruction.b] : [];
  });
  const evaluate = evaluator({ instructions, outputs: range(instructions.length) });
  const widest = phaseOf(plan, plan.settings.steps - 1);
  const phase = { ...widest, loss: "paper" as const, spread: SPREAD_GAIN * widest.spread };
  const small = { ...plan, settings: { ...plan.settings, seed: 0, batch: POINTS_IN_A_ROUND } };

  return range(ROUNDS).some((round) => {
    const key = subKey(stepKey(small, 0), round);
    const { x } = drawSample(small, phase, { iteration: 0, key, first: 0, count: POINTS_IN_A_ROUND });
    const count = x.length / dimension;
    const values = evaluate({ dimension, x }, (T * round) / (ROUNDS - 1), drawU(subKey(key, -2), count));
    return range(count).some((p) => {
      const size = (n: number): number => Math.abs(values[n][p]);
      if (!outputs.every((n) => size(n) < LARGEST_PART)) return false;
      return (
        parts.some((n) => size(n) > LARGEST_PART) ||
        divisors.some((n) => size(n) > 0 && size(n) < SMALLEST_DIVISOR)
      );
    });
  });
}

function drawU(key: Key, count: number): Wave {
  const { smallest, largest } = U_SIZES;
  const part = (project: (angle: number) => number): Float64Array =>
    Float64Array.from(range(count), (p) => {
      const size = smallest * (largest / smallest) ** uniform(key, 2 * p);
      return size * project(2 * Math.PI * uniform(key, 2 * p + 1));
    });
  return { re: part(Math.cos), im: part(Math.sin) };
}
