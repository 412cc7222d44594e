import { expect, test } from "vitest";
import { resolveExperiment } from "../../../experiment/resolve.ts";
import { lossesOn, waveAt } from "./between.ts";

const X = Float64Array.of(-1, 0, 0.5, 2);
const planeWave = (t) => ({ re: X.map((x) => Math.cos(x - 3 * t)), im: X.map((x) => Math.sin(x - 3 * t)) });
const at = (times, t, wave) =>
  waveAt(
    times.map((time) => ({ t: time })),
    t,
    (frame) => wave(frame.t),
  );

test.each([[[1, 0.5, 0]], [[0, 0.5, 1]]])(
  "a plane wave is found between the steps %j, and not beyond",
  (times) => {
    for (const t of [0, 0.1, 0.5, 0.75, 1]) {
      for (const part of ["re", "im"])
        at(times, t, planeWave)[part].forEach((value, p) =>
          expect(value).toBeCloseTo(planeWave(t)[part][p], 12),
        );
    }
    expect(at(times, 1.1, planeWave)).toBeUndefined();
  },
);

test("real values that change sign stay real", () => {
  const { re, im } = at([1, 0], 0.25, (t) => ({ re: Float64Array.of(2 * t - 1), im: Float64Array.of(0) }));
  expect([re[0], Math.abs(im[0])]).toEqual([-0.5, 0]);
});

test("losses are moved to the same stage of a run with other steps and iterations", () => {
  const run = (settings) => resolveExperiment({ version: 3, example: "plane-wave", ...settings }).experiment;
  const experiment = run({ fitIterations: 100, steps: 2, iterations: 10 });
  const losses = [50, 100, 110, 120].map((iteration) => ({ iteration, loss: 1 }));
  const moved = lossesOn(run({ fitIterations: 40, steps: 10, iterations: 100 }), { experiment, losses });
  expect(moved.map(({ iteration }) => iteration)).toEqual([20, 40, 540, 1040]);
});
