import { expect, test } from "@playwright/test";
import fc from "fast-check";
import { HARNESS_PORT } from "../scripts/test-ports.ts";
import { bind } from "../src/formula/algebra/bind.ts";
import { formulas, PARAMETERS, stableValue, textbookFormulas } from "../src/formula/fixtures/arbitrary.ts";
import { print } from "../src/formula/emit/print.ts";
import { parse } from "../src/formula/read/parse.ts";
import { distance } from "../src/formula/wave.ts";
import { ELECTRON, WALLS } from "../src/run/fixtures/boxes.ts";
import { IN_FULL } from "../src/run/fixtures/sample.ts";

let page;
test.beforeAll(async ({ browser }) => {
  page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${HARNESS_PORT}`);
});
test.afterAll(() => page.close());

const call = (name, ...args) => page.evaluate(([name, args]) => globalThis[name](...args), [name, args]);

const problemIn = (dimension) => ({
  dimension,
  nu: 0.8,
  terminal: "exp(i*x1)*sech(sum(x)/d)",
  driver: "abs(u)^2*u+(x1*t+i)*conj(u)",
  slices: ["axis", "diagonal"],
});

async function expectAgreement(given, backends, steps = [4, 3, 1]) {
  const gaps = await call(
    "compare",
    { steps: 4, inputs: "axes", lastLayer: "adam", ...given },
    backends,
    steps,
  );
  expect(gaps.loss).toBeLessThan(3e-4);
  expect(gaps.gradient).toBeLessThan(backends.includes("webgpu-ops") ? 2e-3 : 3e-4);
  expect(gaps.change).toBeLessThan(0.1);
}

for (const dimension of [1, 2, 48]) {
  for (const scheme of ["paper", "symmetric"]) {
    for (const network of ["shared", "paper"]) {
      // No width or batch here divides a workgroup, or even a quad.
      test(`fused matches autodiff: d = ${dimension}, scheme ${scheme}, network ${network} @slow`, () =>
        expectAgreement(
          { problem: problemIn(dimension), scheme, network, hidden: dimension === 48 ? 1 : 9, batch: 71 },
          ["webgpu", "autodiff"],
        ));
    }
  }
}

for (const space of [{ dimension: 1, boundary: "dirichlet" }, { dimension: 5 }]) {
  const problem = {
    equation: "heat",
    terminal: "max(x1,0)+sin(sum(x^2))",
    driver: "x1*t*Z1-sum(Z^2)+u-u^3",
    ...space,
  };
  for (const backend of ["webgpu", ...(space.boundary ? ["webgpu-ops"] : [])])
    test(`${backend} matches autodiff on heat: ${JSON.stringify(space)} @slow`, () =>
      expectAgreement({ problem, hidden: 9, batch: 71 }, [backend, "autodiff"]));
}

test("fused matches autodiff between heat and wave @slow", () =>
  expectAgreement({ problem: { ...problemIn(2), equation: 0.3 }, scheme: "paper", hidden: 9, batch: 71 }, [
    "webgpu",
    "autodiff",
  ]));

for (const branches of ["tanh", "sine"]) {
  test(`fused matches autodiff with the ${branches} branch alone @slow`, () =>
    expectAgreement({ example: "soliton", branches, batch: 1 }, ["webgpu", "autodiff"]));
}

for (const boundary of WALLS) {
  for (const dimension of [1, 2]) {
    for (const scheme of ["paper", "symmetric"]) {
      // The box is so small that some steps cross it.
      const problem = { ...problemIn(dimension), window: [-0.2, 0.5], boundary };
      test(`fused matches autodiff between ${boundary} walls: d = ${dimension}, scheme ${scheme} @slow`, () =>
        expectAgreement({ problem, method: "adam", scheme, hidden: 9, batch: 71 }, ["webgpu", "autodiff"]));
    }
  }
}

test("stock WebGPU matches wasm-ops between walls @slow", () => {
  const problem = { ...problemIn(1), window: 0.5, boundary: "dirichlet" };
  return expectAgreement(
    { problem, method: "adam", scheme: "paper", hidden: 9, batch: 50 },
    ["webgpu-ops", "autodiff"],
    [1],
  );
});

for (const [name, problem] of Object.entries({
  "in SI units": ELECTRON,
  "with hermite, airy and mod": {
    terminal: "hermite(3,x)*exp(-x^2)+airy(2*x)",
    driver: "mod(x,2)*u+airy(re(u))+floor(im(u)+0.5)",
  },
  "with erf, atan2 and prod": {
    dimension: 2,
    terminal: "prod(erf(x+0.3))*exp(i*atan2(x2,x1+9))",
    driver: "erf(re(u))*u+atan2(im(u),2+abs2(u))*prod(cos(x))",
  },
})) {
  test(`fused matches autodiff ${name} @slow`, () =>
    expectAgreement({ problem, method: "adam", scheme: "paper", hidden: 9, batch: 71 }, [
      "webgpu",
      "autodiff",
    ]));
}

test("fused matches autodiff on Example 4, in chunks of uneven length @slow", () =>
  expectAgreement({ example: "forced-48d", batch: 301 }, [90, "autodiff"]));

test("stock WebGPU matches wasm-ops from the same seed", () =>
  expectAgreement({ example: "soliton", seed: 0, batch: 50 }, ["webgpu-ops", "autodiff"], [1]));

// The paper's batch is eight chunks of 30,720, each of which fills a buffer. The sample is two of them.
const LARGE_BATCH = IN_FULL ? 245_760 : 61_440;

test(`a batch of ${LARGE_BATCH} in 48 dimensions gives the gradient of its small chunks summed @slow`, () =>
  expectAgreement({ example: "plane-wave-48d", batch: LARGE_BATCH, hidden: 1 }, ["webgpu", 4096], [1]));

for (const given of [{ network: "shared" }, { network: "paper", scheme: "symmetric" }]) {
  test(`an iteration takes at most 16 dispatches: ${JSON.stringify(given)}`, async () => {
    const { dispatches } = await call("measure", "webgpu", { example: "forced-48d", batch: 64, ...given });
    expect(dispatches).toBeGreaterThan(0);
    expect(dispatches).toBeLessThanOrEqual(16);
  });
}

test("numbers and WGSL agree on random formulas @slow", async () => {
  const airyFarOut = ["airy(20*x2)", "airyprime(-9*x3)", "100*airy(4*x3)", "airy(-9*u)"];
  const cases = [
    ...fc.sample(formulas(3, false), { seed: 6, numRuns: 500 }),
    ...fc.sample(textbookFormulas(1), { seed: 6, numRuns: 30 }),
    ...airyFarOut.map((text) => parse(text, { dimension: 3, allowsU: true, version3: true })),
  ]
    .map((formula) => ({ formula, expected: stableValue(bind(formula, PARAMETERS)) }))
    .filter(({ expected }) => expected);
  expect(cases.length).toBeGreaterThan(250);
  const found = await call(
    "evaluateOnGpu",
    cases.map(({ formula }) => formula),
  );
  cases.forEach(({ formula, expected }, n) =>
    expect(distance(found[n], expected), print(formula)).toBeLessThan(3e-4 * (1 + Math.hypot(...expected))),
  );
});
