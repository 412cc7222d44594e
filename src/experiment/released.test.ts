// The files in fixtures/v1, v2 and v3 are frozen. If one of these fails, change the code or add a format version.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readJsonFile } from "./files/json-file.ts";
import { readLink } from "./links/link.ts";
import { readExperiment, strictly } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { readResultsFile } from "./files/results-file.ts";
import { expandSweep, readSweep } from "./sweeps/sweep.ts";

describe.each([
  { version: 1, resultsFiles: ["results.json"], runsInSweep: 9 },
  { version: 2, resultsFiles: ["results.json", "results-pooled.json"], runsInSweep: 3 },
  { version: 3, resultsFiles: ["results.json", "results-pooled.json"], runsInSweep: 3 },
])("version $version", ({ version, resultsFiles, runsInSweep }) => {
  const file = (name) => readJsonFile(readFileSync(new URL(`fixtures/v${version}/${name}`, import.meta.url)));

  test.each(file("links.json"))("link %# keeps its meaning, defaults and all", ({ link, view, means }) => {
    const { value, faults, warnings } = readLink(link);
    expect([faults, warnings]).toEqual([[], []]);
    expect(value.view).toMatchObject(view);
    expect(resolveExperiment(value.experiment).experiment).toMatchObject(means);
  });

  test("an experiment file opens whole", () => {
    expect(resolveExperiment(strictly(readExperiment(file("experiment.json")))).experiment).toMatchObject(
      file("experiment.json"),
    );
  });

  test.each(resultsFiles)("%s opens whole", (name) => {
    const { frames, ...results } = file(name);
    const { value } = readResultsFile(file(name));
    expect(value.results).toMatchObject(results);
    expect(
      value.frames.map(({ estimate, ...step }) => ({
        ...step,
        slices: estimate.slices.map(({ re, im }) => ({ re: [...re], im: [...im] })),
      })),
    ).toEqual(frames);
  });

  test("a sweep file opens whole", () =>
    expect(expandSweep(readSweep(file("sweep.json")).value)).toHaveLength(runsInSweep));
});
