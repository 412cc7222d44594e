import { expect, test } from "vitest";
import { EXAMPLES } from "../problem/examples/examples.ts";
import { overflowInShaders, overflowInTensors } from "../solver/gated/backends/overflow.ts";
import { probe, relativeGap } from "../solver/gated/backends/probe.ts";
import { wasmOpsTrainer } from "../solver/gated/backends/trainers.ts";
import { planOf } from "./fixtures/plan-of.ts";
import { solve } from "./solve.ts";

const SHORT = { method: "adam", scheme: "paper", steps: 3, iterations: 10, fitIterations: 40, batch: 32 };
const own = (terminal, driver) => ({ ...SHORT, margin: 0.2, problem: { terminal, driver } });

test.each([
  ["1/cosh(12*x)", "0", undefined, undefined],
  ["exp(-3*x^2)/exp(-2*x^2)", "0", undefined, undefined],
  ["1/(1+exp(14*x^2))", "u*log(1+exp(50*(abs(x)-3)))", undefined, undefined],
  ["sech(12*x)", "abs(u)^2*u", undefined, undefined],
  ["sech(x)", "u*cosh(20*x)/cosh(21*x)", undefined, undefined],
  ["sech(x)", "u/cosh(60*abs(u))", undefined, undefined],
  ["sech(x)", "u*exp(200*t)/exp(201*t)", undefined, undefined],
  ["sech(x)", "where(x<0, u*exp(50*x), u*exp(-50*x))", undefined, undefined],
  ["exp(-cosh(20*x))", "0", "G", undefined],
  ["sech(x)", "u*exp(-cosh(20*x))", "f", undefined],
  ["sech(x)", "tanh(abs(u)*cosh(20*x))*u", "f", "f"],
  ["sech(x)", "u*exp(-cosh(60*abs(u)))", "f", "f"],
  ["sech(x)", "u*tanh(abs(u)*exp(200*t))", "f", "f"],
])("G = %s and f = %s overflow in shaders: %s, and in tensors: %s", (terminal, driver, shaders, tensors) => {
  const plan = planOf(own(terminal, driver));
  expect([overflowInShaders(plan), overflowInTensors(plan)]).toEqual([shaders, tensors]);
});

test("no example is kept from the GPU", () => {
  const kept = EXAMPLES.filter(({ id }) =>
    ["paper", "symmetric"].some((scheme) =>
      overflowInShaders(planOf({ example: id, method: "adam", scheme })),
    ),
  );
  expect(kept.map(({ id }) => id)).toEqual([]);
});

test.each(["paper", "symmetric"])("f in double precision has autodiff's gradient (%s)", async (scheme) => {
  const plan = planOf({ ...own("exp(i*x)*sech(x)", "abs(u)^2*u+(x*t+i)*conj(u)"), scheme });
  const probes = [];
  for (const doubleDriver of [true, false]) {
    const trainer = await wasmOpsTrainer(plan, doubleDriver);
    probes.push(await probe(trainer, plan, 1));
    trainer.dispose();
  }
  expect(relativeGap([probes[0].loss], [probes[1].loss])).toBeLessThan(1e-4);
  expect(relativeGap(probes[0].gradient, probes[1].gradient)).toBeLessThan(1e-4);
});

test.each(["wasm", "wasm-ops"])(
  "on %s, an f whose parts overflow gives what its plain form gives",
  async (backend) => {
    const plain = await solve({ ...own("sech(x)", "u"), backend });
    const large = await solve({ ...own("sech(x)", "u*tanh(cosh(30*x)*(20+abs(u)^2))"), backend });
    expect(relativeGap(large.slices[0].re, plain.slices[0].re)).toBeLessThan(1e-3);
    // Only stock operations are slowed by it, and so have something to say.
    expect(large.warnings.join().includes("f was worked out in double")).toBe(backend === "wasm-ops");
    expect(plain.warnings.join()).not.toContain("double");
  },
);
