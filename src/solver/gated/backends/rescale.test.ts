import fc from "fast-check";
import { expect, test } from "vitest";
import { bind } from "../../../formula/algebra/bind.ts";
import { compile } from "../../../formula/emit/compile.ts";
import { formulas, PARAMETERS, PROBE, stableValue } from "../../../formula/fixtures/arbitrary.ts";
import { evaluator } from "../../../formula/emit/numbers.ts";
import { binary, coordinate, number } from "../../../formula/syntax.ts";
import { substitute } from "../../../formula/tree.ts";
import { distance } from "../../../formula/wave.ts";
import { ELECTRON } from "../../../run/fixtures/boxes.ts";
import { planOf } from "../../../run/fixtures/plan-of.ts";
import { overflowInShaders, overflowInTensors } from "./overflow.ts";
import { rescaled } from "./rescale.ts";

test("rescaling changes no value, where a formula's constants span eighty powers of ten", () => {
  const u = { re: Float64Array.of(PROBE.u[0]), im: Float64Array.of(PROBE.u[1]) };
  const valueOf = (program) =>
    evaluator(program)({ dimension: 3, x: Float64Array.from(PROBE.x) }, PROBE.t, u).map(([value]) => value);
  fc.assert(
    fc.property(formulas(3, false), fc.constantFrom(1e-40, 3e-9, 7e11, 1e40), (formula, unit) => {
      const bound = bind(formula, PARAMETERS);
      fc.pre(stableValue(bound) !== undefined);
      const inUnits = (node) => binary("/", binary("*", number(unit), node), number(unit));
      const scaled = substitute(bound, (node) => (node.kind === "coordinate" ? inUnits(node) : undefined));
      const program = compile([binary("+", scaled, inUnits(coordinate(0)))]);
      expect(distance(valueOf(rescaled(program, 1e-15)), valueOf(program))).toBeLessThan(1e-9);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each(["paper", "symmetric"])(
  "a problem in SI units fits in single precision, under the %s scheme",
  (scheme) => {
    const plan = planOf({ problem: ELECTRON, scheme });
    expect([overflowInShaders(plan), overflowInTensors(plan)]).toEqual([undefined, undefined]);
  },
);
