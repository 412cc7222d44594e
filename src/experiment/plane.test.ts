// How many points the plane of a two-dimensional problem has.
import { expect, test } from "vitest";
import { pointsAcrossPlane } from "../problem/slices.ts";
import { solve } from "../run/solve.ts";
import { readResultsFile, toResultsFile } from "./files/results-file.ts";
import { minimal } from "./minimal.ts";
import { resolveExperiment } from "./resolve.ts";

const packet = (k) => ({ dimension: 2, initial: `exp(-(x^2+y^2)/2+${k}*i*x)`, T: 0.01, window: 5 });
const sideOf = (experiment) => pointsAcrossPlane(resolveExperiment(experiment).experiment.problem);

test("version 3 gives a short wave eight points to a wavelength, and version 2 keeps its 49", () => {
  const wavelengths = (10 * 9) / (2 * Math.PI);
  expect(sideOf({ version: 3, problem: packet(9) })).toBeGreaterThan(8 * wavelengths);
  expect(sideOf({ version: 3, problem: packet(1) })).toBe(49);
  expect(sideOf({ version: 3, problem: packet(100), method: "least-squares" })).toBe(193);
  expect(sideOf({ version: 2, problem: packet(9) })).toBe(49);
});

test("results open with the plane that they were made with, whether or not they name it", async () => {
  for (const planePoints of [undefined, 49]) {
    const frames = [];
    const results = await solve(
      { version: 3, problem: { ...packet(5), planePoints }, method: "least-squares", steps: 1 },
      { onEvent: (event) => event.kind === "frame" && frames.push(event.frame) },
    );
    const file = JSON.parse(JSON.stringify(toResultsFile({ results, frames })));
    if (planePoints) delete file.experiment.problem.planePoints;
    const { value } = readResultsFile(file);
    const side = planePoints ?? 97;
    expect(value.frames[1].estimate.plane.re).toHaveLength(side ** 2);
    expect(sideOf(minimal(value.results.experiment))).toBe(side);
  }
});
