// Problems whose cause lies where a first grid does not look. Each is held against an answer known another way.
import { expect, test } from "vitest";
import { resolveExperiment } from "../experiment/resolve.ts";
import { relativeError } from "../experiment/results.ts";
import { solverSettings } from "../experiment/solver-settings.ts";
import { rulesOf } from "../experiment/versions/versions.ts";
import { copyWave, distance } from "../formula/wave.ts";
import { toEquation } from "../problem/equation.ts";
import { numericalReference } from "../problem/reference/numerical.ts";
import { shownPoints } from "../problem/slices.ts";
import { exactFitWalk } from "../solver/spectral/walk.ts";
import { solve } from "./solve.ts";

async function exactFit(given) {
  const { experiment } = resolveExperiment({ problem: given, method: "least-squares", steps: 40 });
  const { problem } = experiment;
  for await (const progress of exactFitWalk(
    toEquation(problem),
    solverSettings(experiment),
    shownPoints(problem),
  ))
    if (progress.kind === "step" && progress.j === 0) return progress.values;
}

test("a thin barrier between the first grid's points acts as it does on one of them", async () => {
  const around = (x, height) => ({
    terminal: `exp(-(${x}+1)^2/2+i*${x})`,
    driver: `-${height}*exp(-10000*${x}^2)*u`,
    T: 1,
  });
  // x = 0 is a point of every grid, and a shift by 1 is 20 points of the slice.
  const onGrid = copyWave(await exactFit(around("x", 100)), 0, 181);
  expect(relativeError(copyWave(await exactFit(around("(x-1)", 100)), 20), onGrid)).toBeLessThan(0.01);
  expect(relativeError(copyWave(await exactFit(around("(x-1)", 0)), 20), onGrid)).toBeGreaterThan(0.3);
});

test("there is no reference for a wall that the finest grid could pass over", () => {
  const { problem } = resolveExperiment({
    problem: {
      dimension: 2,
      window: 4,
      terminal: "exp(-sum(x^2)/2+i*x1)",
      driver: "-50*exp(-2500*(x1-0.5)^2)*u",
    },
  }).experiment;
  const work = numericalReference(problem, 1, rulesOf({ version: 1 }).reference);
  let next = work.next();
  while (!next.done) next = work.next();
  expect(next.value).toBeUndefined();
});

test("the reference feels a short kick that the run steps over, and the run is not trusted", async () => {
  const { origin, verdict } = await solve({
    problem: { terminal: "1", driver: "600*exp(-360000*(t-0.211)^2)*u" },
    method: "least-squares",
    steps: 10,
  });
  // The phase turns by the kick's area, √π.
  const area = Math.sqrt(Math.PI);
  expect(distance(origin.numerical, [Math.cos(area), Math.sin(area)])).toBeLessThan(1e-3);
  expect(verdict.level).toBe("poor");
});

test.each([
  ["travelling", "exp(20*i*(x+40))", 1],
  ["standing", "cos(20*(x+40))", 0.5],
])("a %s packet that starts far outside the window arrives in the reference", async (_, carrier, share) => {
  const { origin, verdict } = await solve({
    problem: { terminal: `exp(-x^2/2)+exp(-(x+40)^2/2)*${carrier}`, T: 2 },
    method: "least-squares",
  });
  // Both packets are centred on 0 by then: u = (1 + share · e^{ik²T/2}) / √(1 + iT).
  const [size, angle] = [5 ** -0.25, -Math.atan(2) / 2];
  const expected = [Math.cos, Math.sin].map((part) => size * (part(angle) + share * part(angle + 400)));
  expect(distance(origin.numerical, expected)).toBeLessThan(1e-4);
  expect(verdict.level).toBe("poor");
});
