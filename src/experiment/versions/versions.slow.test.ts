import { expect, test } from "vitest";
import { toResultsFile, readResultsFile } from "../files/results-file.ts";
import { solve } from "../../run/solve.ts";
import { readLink, writeLink } from "../links/link.ts";
import { minimal } from "../minimal.ts";
import { resolveExperiment } from "../resolve.ts";
import { runKey } from "../run-key.ts";
import { STUDIES } from "../sweeps/studies.ts";
import { expandSweep, readSweep } from "../sweeps/sweep.ts";
import { beyondVersion, LATEST_VERSION, versionOf } from "./versions.ts";

const versionOfLink = (link) => resolveExperiment(readLink(link).value.experiment).experiment.version;

test.each([
  ["#example=soliton", 1],
  ["#steps=4", 1],
  ["#screen=learn&v=1", 1],
  ["#example=soliton&v=2", 2],
  ["", LATEST_VERSION],
  ["#lesson=3", LATEST_VERSION],
])("the address “%s” is version %d", (link, version) => expect(versionOfLink(link)).toBe(version));

test.each([1, 2, 3])("version %d survives a link, results, a sweep and a study", async (version) => {
  const given = { version, example: "plane-wave", method: "least-squares", steps: 2 };
  const frames = [];
  const results = await solve(given, { onEvent: ({ frame }) => frame && frames.push(frame) });
  const reread = readResultsFile(JSON.parse(JSON.stringify(toResultsFile({ results, frames })))).value
    .results;
  const sweeps = [
    readSweep({ version, experiment: { example: "soliton" }, vary: { steps: [2, 3] } }).value,
    readSweep({ experiment: given }).value,
    // The race and the tunnelling curve need solvers and parameters that version 1 lacks.
    ...Object.values(STUDIES)
      .filter((study) => study !== STUDIES.race && study !== STUDIES.tunnelling)
      .flatMap((study) => study.sweeps(given)),
  ];
  const found = [
    results.version,
    reread.experiment.version,
    versionOfLink(`#${writeLink({ experiment: minimal(results.experiment), view: {} })}`),
    ...sweeps.flatMap(expandSweep).map(({ experiment }) => experiment.version),
  ];
  expect(new Set(found)).toEqual(new Set([version]));
});

test.each([
  [{ example: "springs" }, "The example springs"],
  [{ problem: { terminal: "x", boundary: "periodic" } }, "boundary"],
  [{ example: "soliton", rounds: 2 }, "rounds: 2"],
  [{ example: "soliton", network: "packets" }, "network: packets"],
  [{ problem: { terminal: "x", T: "pi" } }, "A formula for T"],
  [{ problem: { terminal: "x", nu: -1 } }, "A negative nu"],
])("%j needs version 2", (given, what) => {
  expect(versionOf(given)).toBe(2);
  expect(beyondVersion({ ...given, version: 2 })).toBeUndefined();
  expect(() => resolveExperiment({ ...given, version: 1 })).toThrow(`${what} needs version 2`);
});

test.each([1, 2])("a race and the tunnelling curve run as version 2 from a link of version %d", (version) => {
  const sweeps = [STUDIES.race, STUDIES.tunnelling].flatMap((study) =>
    study.sweeps({ version, example: "soliton" }),
  );
  expect(new Set(sweeps.map(({ experiment }) => experiment.version))).toEqual(new Set([2]));
});

test("a run of one version never stands in for the other's", () => {
  const [first, second] = [1, 2].map(
    (version) => resolveExperiment({ version, example: "soliton" }).experiment,
  );
  expect(runKey(first)).not.toBe(runKey(second));
});
