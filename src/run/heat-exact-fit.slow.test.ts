import { expect, test } from "vitest";
import { difference, mass, type Wave } from "../formula/wave.ts";
import type { PosedProblem } from "../problem/problem.ts";
import type { RunEvent } from "./events.ts";
import { OWN_HEAT } from "./fixtures/heat-closed-forms.ts";
import { GIVEN_HEAT, missOf, referenceAtEnd, tabulated } from "./fixtures/heat-errors.ts";
import { solve } from "./solve.ts";

const fit = (problem: PosedProblem, settings: object) =>
  solve({ version: 3, problem, method: "least-squares", ...settings });

const ON_A_LINE = Object.entries(GIVEN_HEAT).filter(([, { problem }]) => !problem.dimension);
// The exact fit of these takes many seconds, so their reference is tested by itself.
const COSTLY = ["control to a target", "exchange option", "strong drift"];
const OWN = Object.entries(OWN_HEAT).map(([name, known]) => [name, tabulated(known)] as const);

test.each(OWN.filter(([name]) => COSTLY.includes(name)))(
  "%s: the reference is within 0.15%",
  (_, known) => {
    expect(missOf(referenceAtEnd(known.problem), known.expected)).toBeLessThan(1.5e-3);
  },
  120_000,
);

test.each([...ON_A_LINE, ...OWN.filter(([name]) => !COSTLY.includes(name))])(
  "%s: the exact fit is within 0.5%, and its reference within 0.15%",
  async (_, { problem, expected }) => {
    let reference: Wave | undefined;
    const onEvent = (event: RunEvent): void => {
      if (event.kind === "frame") reference = event.frame.reference?.slices[0];
      if (event.kind === "referenced") reference = event.earlier?.get(0)?.slices[0];
    };
    const { slices } = await solve({ version: 3, problem, method: "least-squares" }, { onEvent });
    expect(missOf(slices[0], expected)).toBeLessThan(5e-3);
    expect(missOf(reference, expected)).toBeLessThan(1.5e-3);
    if (problem.equation === "heat") expect(slices[0].im.every((value) => value === 0)).toBe(true);
  },
  120_000,
);

test("with a jump in G under a driver in Z², the exact fit is within 1%", async () => {
  const { problem, expected } = tabulated(OWN_HEAT["control to a target"]);
  expect(missOf((await fit(problem, {})).slices[0], expected)).toBeLessThan(0.01);
}, 120_000);

test.each([
  ["paper", 2],
  ["symmetric", 4],
])(
  "with a driver that reads Z, twice the steps of the %s scheme divide the error by %d",
  async (scheme, gain) => {
    const { problem, expected } = GIVEN_HEAT.shock;
    const miss = async (steps: number) => missOf((await fit(problem, { scheme, steps })).slices[0], expected);
    expect((await miss(40)) / (await miss(80)) / gain).toBeCloseTo(1, 0.5);
  },
  120_000,
);

test.each([
  [0, 1e-4],
  [0.9 - 1e-4, 0.9 + 1e-4],
  [1 - 1e-4, 1],
])(
  "the exact fit is continuous from λ = %d to %d",
  async (...lambdas) => {
    const ends: Wave[] = [];
    for (const equation of lambdas) {
      const [{ re, im }] = (await fit({ ...GIVEN_HEAT.halfway.problem, equation }, { steps: 50 })).slices;
      ends.push({ re: Float64Array.from(re), im: Float64Array.from(im) });
    }
    expect(Math.sqrt(mass(difference(ends[0], ends[1])) / mass(ends[0]))).toBeLessThan(5e-4);
  },
  120_000,
);
