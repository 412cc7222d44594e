// The files in fixtures/v1 are frozen. If one of these fails, change the code or add a format version.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import links from "./fixtures/v1/links.json";
import { readJsonFile } from "./files/json-file.ts";
import { readLink } from "./links/link.ts";
import { readExperiment, strictly } from "./read.ts";
import { resolveExperiment } from "./resolve.ts";
import { readResultsFile } from "./files/results-file.ts";
import { expandSweep, readSweep } from "./sweeps/sweep.ts";

const file = (name) => readJsonFile(readFileSync(new URL(`fixtures/v1/${name}`, import.meta.url)));

test.each(links)("link %# keeps its meaning, defaults and all", ({ link, view, means }) => {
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

test("a results file opens whole", () => {
  const { frames, ...results } = file("results.json");
  const { value } = readResultsFile(file("results.json"));
  expect(value.results).toMatchObject(results);
  expect(
    value.frames.map(({ j, t, estimate }) => ({
      j,
      t,
      slices: estimate.slices.map(({ re, im }) => ({ re: [...re], im: [...im] })),
    })),
  ).toEqual(frames);
});

test("a sweep file opens whole", () =>
  expect(expandSweep(readSweep(file("sweep.json")).value)).toHaveLength(9));
