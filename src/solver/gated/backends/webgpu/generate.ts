// The parts of the shaders that depend on the networks' shape or on the formulas.
import { toWgsl, wgslFloat, WGSL_FUNCTIONS } from "../../../../formula/emit/wgsl.ts";
import { endWeights } from "../../../scheme/coefficient.ts";
import type { Head } from "../../model/network.ts";
import { ADAM } from "../../training/phase.ts";
import type { Plan } from "../../training/plan.ts";
import { driverProgram, terminalProgram } from "../programs.ts";
import { JOB_STRUCT } from "./job.ts";
import { tilesOf, type Layout, type Matrix } from "./layout.ts";
import rows from "./shaders/rows.wgsl?raw";

export const WORKGROUP = 64;

/** In binding order, after the job. Seven is within WebGPU's default limit of eight. */
export const BUFFER_NAMES = [
  "activations",
  "adjoints",
  "weights",
  "partials",
  "moments",
  "losses",
  "ends",
] as const;
export type BufferName = (typeof BUFFER_NAMES)[number];

/** Bindings and sizes. Kernels that work a point at a time see the rows as f32, and matrix products as vec4f. */
export function prelude(
  cell: "f32" | "vec4f",
  { architecture, region, equation }: Plan,
  layout: Layout,
): string {
  const perQuad = cell === "f32" ? 4 : 1;
  const typeOf = (name: BufferName): string => (name === "losses" || name === "ends" ? "f32" : cell);
  const pair = (re: Head, im: Head, of: "value" | "adjoint"): string =>
    `vec2u(${layout.heads[re]?.[of] ?? 0}u, ${layout.heads[im]?.[of] ?? 0}u)`;
  const complex = (value: number[]): string => `vec2f(${value.map(wgslFloat).join(", ")})`;
  const { boundary } = equation.domain;
  const constants = {
    WORKGROUP: `${WORKGROUP}u`,
    DIMENSION: `${architecture.dimension}u`,
    IS_HEAT: architecture.loss === "heat",
    IS_BOX: region.shape === "box",
    WRAPS: boundary === "periodic",
    REFLECTS: boundary === "dirichlet" || boundary === "neumann",
    NEGATES: boundary === "dirichlet",
    END_COUNT: `${region.ends.length}u`,
    ACTIVATION_ROW: `${perQuad * layout.activationQuads}u`,
    ADJOINT_ROW: `${perQuad * layout.adjointQuads}u`,
    WEIGHT_QUADS: `${layout.weightQuads}u`,
    DELTA: `${4 * layout.inputQuads}u`,
    LOSS: `${4 * (layout.adjointQuads - 1)}u`,
    U: pair("uRe", "uIm", "value"),
    Z: pair("zRe", "zIm", "value"),
    U_ADJOINT: pair("uRe", "uIm", "adjoint"),
    Z_ADJOINT: pair("zRe", "zIm", "adjoint"),
    Z_COUNT: `${architecture.hasZ ? architecture.dimension : 0}u`,
    FIXED_GATE: wgslFloat(architecture.fixedGate ?? -1),
    C: complex(equation.c),
    A: complex(endWeights(equation.c).a),
    B: complex(endWeights(equation.c).b),
    BETA1: wgslFloat(ADAM.beta1),
    BETA2: wgslFloat(ADAM.beta2),
  };
  return [
    JOB_STRUCT,
    "@group(0) @binding(0) var<uniform> job: Job;",
    ...BUFFER_NAMES.map(
      (name, n) => `@group(0) @binding(${n + 1}) var<storage, read_write> ${name}: array<${typeOf(name)}>;`,
    ),
    ...Object.entries(constants).map(([name, value]) => `const ${name} = ${value};`),
    WGSL_FUNCTIONS,
    rows,
  ].join("\n");
}

const matrixOf = ({ weights, input, inputQuads, adjoint, outputQuads }: Matrix): string =>
  `Matrix(${weights}u, ${input}u, ${inputQuads}u, ${adjoint}u, ${outputQuads}u)`;

/** Statements that return the first value whose condition holds, and the last value in any case. */
const firstOf = (cases: [condition: string, value: string][]): string =>
  cases
    .map(([condition, value], n) =>
      n < cases.length - 1 ? `  if (${condition}) { return ${value}; }` : `  return ${value};`,
    )
    .join("\n");

/** The layout of layout.ts, as `networkAt(n)` and `tileAt(n)`. */
export function layoutTables({ networks, matrices }: Layout): string {
  const networkCases = networks.map(
    ({ width, quads, first, tanh, sine, last, output, gateShare }, n): [string, string] => [
      `n == ${n}u`,
      `Network(${width}u, ${quads}u, ${[first, tanh, sine, last].map(matrixOf).join(", ")}, ${output}u, ${gateShare}u)`,
    ],
  );
  let tiles = 0;
  const tileCases = matrices.map((matrix): [string, string] => {
    const first = tiles;
    tiles += tilesOf(matrix);
    return [`n < ${tiles}u`, `Tile(${matrixOf(matrix)}, n - ${first}u)`];
  });
  return `
struct Matrix { weights: u32, input: u32, inputQuads: u32, adjoint: u32, outputQuads: u32 }
struct Network { width: u32, quads: u32, first: Matrix, tanh: Matrix, sine: Matrix, last: Matrix, output: u32, gateShare: u32 }
struct Tile { matrix: Matrix, index: u32 }
const TILE_COUNT = ${tiles}u;
fn networkAt(n: u32) -> Network {\n${firstOf(networkCases)}\n}
fn tileAt(n: u32) -> Tile {\n${firstOf(tileCases)}\n}
`;
}

const coordinate = (k: number): string => `activations[row * ACTIVATION_ROW + ${k}u]`;

const slope = (k: number): string => `activations[row * ACTIVATION_ROW + Z.x + ${k}u]`;

/** `driver(row, t, u)`: f, with its derivatives in Re u and Im u. */
export function driverFunction(plan: Plan): string {
  const { body, outputs } = toWgsl(driverProgram(plan), coordinate, slope);
  const parts = [0, 2, 4].map((n) => `vec2f(${outputs[n]}, ${outputs[n + 1]})`);
  return `
struct Driver { value: vec2f, byRe: vec2f, byIm: vec2f }
fn driver(row: u32, t: f32, u: vec2f) -> Driver {\n${body}\n  return Driver(${parts.join(", ")});\n}
`;
}

/** `writeTerminal(row)`: G, and ∇G if the scheme has a Z. */
export function terminalFunction(plan: Plan): string {
  const { body, outputs } = toWgsl(terminalProgram(plan), coordinate);
  const writes = outputs.map((value, n) => {
    const part = n % 2 === 0 ? "x" : "y";
    return `  activations[row * ACTIVATION_ROW + ${n < 2 ? `U.${part}` : `Z.${part} + ${(n >> 1) - 1}u`}] = ${value};`;
  });
  return `fn writeTerminal(row: u32) {\n${body}\n${writes.join("\n")}\n}\n`;
}
