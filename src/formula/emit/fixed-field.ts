// Formulas at points that stay put. What depends only on x is worked out once, and what does not depend on u or Z once for each t.
import { compile } from "./compile.ts";
import { BLOCK, load, operate } from "./numbers.ts";
import { OPERATIONS, type Instruction } from "./program.ts";
import type { Formula } from "../syntax.ts";
import { pointCount, type Points, type Wave } from "../wave.ts";

/** It allocates nothing, so each call writes over the waves that the last one gave. */
export type FixedFields = (t: number, u?: Wave, Z?: ArrayLike<number>) => Wave[];

/** How often a value changes. */
const NEVER = 0;
const WITH_T = 1;
const WITH_U = 2;

function levelsOf(instructions: Instruction[]): number[] {
  const levels: number[] = [];
  for (const instruction of instructions) {
    if ("a" in instruction) levels.push(Math.max(levels[instruction.a], levels[instruction.b]));
    else if (instruction.op === "t") levels.push(WITH_T);
    else levels.push(instruction.op === "x" || instruction.op === "constant" ? NEVER : WITH_U);
  }
  return levels;
}

/** Which values differ from point to point? The others are the same in every block. */
function variesOf(instructions: Instruction[]): boolean[] {
  const varies: boolean[] = [];
  for (const instruction of instructions) {
    if ("a" in instruction) varies.push(varies[instruction.a] || varies[instruction.b]);
    else varies.push(instruction.op !== "t" && instruction.op !== "constant");
  }
  return varies;
}

export function fixedFields(formulas: Formula[], points: Points): FixedFields {
  const { instructions, outputs } = compile(formulas);
  const count = pointCount(points);
  const levels = levelsOf(instructions);
  const varies = variesOf(instructions);
  const values = new Float64Array(instructions.length * BLOCK);
  /** For each level, the instructions to carry out, and the values of earlier levels that they read. */
  const stages = [NEVER, WITH_T, WITH_U].map(() => ({ own: [] as number[], read: new Set<number>() }));
  instructions.forEach((instruction, n) => {
    const { own, read } = stages[levels[n]];
    own.push(n);
    if (instruction.op === "constant") values.fill(instruction.value, n * BLOCK, (n + 1) * BLOCK);
    if (!("a" in instruction)) return;
    for (const operand of [instruction.a, instruction.b])
      if (levels[operand] < levels[n] && varies[operand]) read.add(operand);
  });
  const kept: Float64Array[] = [];
  for (const n of [...outputs, ...stages.flatMap(({ read }) => [...read])])
    kept[n] ??= new Float64Array(count);

  function workOut(level: number, t: number, u?: Wave, Z?: ArrayLike<number>): void {
    const { own, read } = stages[level];
    const inputs = { points, t, u, Z };
    for (let first = 0; first < count && own.length > 0; first += BLOCK) {
      const size = Math.min(BLOCK, count - first);
      for (const n of read) copy(kept[n], first, values, n * BLOCK, size);
      for (const n of own) {
        const instruction = instructions[n];
        const at = n * BLOCK;
        if ("a" in instruction) {
          if (varies[n])
            operate(values, instruction.op, at, instruction.a * BLOCK, instruction.b * BLOCK, size);
          else if (first === 0) {
            const value = OPERATIONS[instruction.op](
              values[instruction.a * BLOCK],
              values[instruction.b * BLOCK],
            );
            values.fill(value, at, at + BLOCK);
          }
        } else if (instruction.op !== "constant") {
          const lacksU = !u && (instruction.op === "uRe" || instruction.op === "uIm");
          if (!lacksU) load(values, instruction, at, inputs, first, size);
        }
        if (kept[n]) copy(values, at, kept[n], first, size);
      }
    }
  }

  workOut(NEVER, 0);
  const waves = formulas.map((_, n) => ({ re: kept[outputs[2 * n]], im: kept[outputs[2 * n + 1]] }));
  let lastTime = NaN;
  return (t, u, Z) => {
    if (t !== lastTime) workOut(WITH_T, t);
    lastTime = t;
    workOut(WITH_U, t, u, Z);
    return waves;
  };
}

function copy(from: Float64Array, start: number, to: Float64Array, at: number, size: number): void {
  for (let p = 0; p < size; p++) to[at + p] = from[start + p];
}
