import { SINE_COEFFICIENTS } from "../../numerics/sine.ts";
import { clamp } from "../../numerics/vectors.ts";
import type { Instruction, Operation, Program } from "./program.ts";

const LARGEST_FLOAT = 3e38;

/** WGSL has no literal for infinity or NaN. */
export const wgslFloat = (value: number): string =>
  `${Math.fround(clamp(value || 0, -LARGEST_FLOAT, LARGEST_FLOAT)).toExponential(8)}f`;

const horner = SINE_COEFFICIENTS.map(wgslFloat).reduceRight((sum, c) => `${c} + s * (${sum})`);

/** Built-in tanh and exp overflow on some GPUs, and sin and cos are only specified on [−π, π], and roughly. */
const guarded = (T: string, suffix: string): string => `
fn sineOfTurns${suffix}(turns: ${T}) -> ${T} { let y = turns - round(turns); let s = y * y; return y * (${horner}); }
fn safeSin${suffix}(a: ${T}) -> ${T} { return sineOfTurns${suffix}(a * ${wgslFloat(0.5 / Math.PI)}); }
fn safeCos${suffix}(a: ${T}) -> ${T} { return sineOfTurns${suffix}(a * ${wgslFloat(0.5 / Math.PI)} + 0.25); }
fn safeExp${suffix}(a: ${T}) -> ${T} { return exp(clamp(a, ${T}(-87.0), ${T}(87.0))); }
fn safeTanh${suffix}(a: ${T}) -> ${T} {
  let decay = safeExp${suffix}(-2.0 * abs(a));
  return select(sign(a) * (1.0 - decay) / (1.0 + decay), a - a * a * a / 3.0, abs(a) < ${T}(0.03));
}`;

/** The functions that generated code calls, on f32 and, with a 4 after the name, on vec4f. */
export const WGSL_FUNCTIONS = `${guarded("f32", "")}${guarded("vec4f", "4")}
fn safeAtan2(y: f32, x: f32) -> f32 {
  if (y == 0.0) { return select(0.0, ${wgslFloat(Math.PI)}, x < 0.0); }
  return select(atan2(y, x), sign(y) * ${wgslFloat(Math.PI / 2)}, x == 0.0);
}
`;

const IN_WGSL: Record<Operation, (a: string, b: string) => string> = {
  add: (a, b) => `${a} + ${b}`,
  sub: (a, b) => `${a} - ${b}`,
  shortfall: (a, b) => `${a} - ${b}`,
  mul: (a, b) => `${a} * ${b}`,
  div: (a, b) => `${a} / ${b}`,
  max: (a, b) => `max(${a}, ${b})`,
  less: (a, b) => `f32(${a} < ${b})`,
  mask: (a, b) => `select(0.0, ${b}, ${a} != 0.0)`,
  atan2: (a, b) => `safeAtan2(${a}, ${b})`,
  neg: (a) => `-${a}`,
  abs: (a) => `abs(${a})`,
  sign: (a) => `sign(${a})`,
  floor: (a) => `floor(${a})`,
  sqrt: (a) => `sqrt(${a})`,
  exp: (a) => `safeExp(${a})`,
  log: (a) => `log(max(${a}, 1e-37))`,
  sin: (a) => `safeSin(${a})`,
  cos: (a) => `safeCos(${a})`,
  tanh: (a) => `safeTanh(${a})`,
};

/**
 * A program as WGSL statements, which read `t`, `u`, `coordinate(k)` and `slope(k)`, and the names that hold its outputs.
 * Only numbers and the fixed operations above are written: none of the user's text.
 */
export function toWgsl(
  { instructions, outputs }: Program,
  coordinate: (k: number) => string,
  slope: (k: number) => string = () => wgslFloat(0),
): { body: string; outputs: string[] } {
  const expression = (instruction: Instruction): string => {
    if ("a" in instruction) return IN_WGSL[instruction.op](`v${instruction.a}`, `v${instruction.b}`);
    if (instruction.op === "constant") return wgslFloat(instruction.value);
    if (instruction.op === "slope") return slope(instruction.index);
    return instruction.op === "x"
      ? coordinate(instruction.index)
      : { t: "t", uRe: "u.x", uIm: "u.y" }[instruction.op];
  };
  return {
    body: instructions.map((instruction, n) => `  let v${n} = ${expression(instruction)};`).join("\n"),
    outputs: outputs.map((n) => `v${n}`),
  };
}
