// A browser's storage as each release left it: saved runs, all pinned, and a sweep that is half done.
import { readFileSync } from "node:fs";
import { openDB } from "idb";
import { describe, expect, test } from "vitest";
import { runKey } from "../../experiment/run-key.ts";
import { planComparison } from "../compare/plan.ts";
import { newProfile, visit } from "../fixtures/visit.ts";

describe.each([
  { version: 1, names: ["Free packet, M = 3", "Soliton, M = 2"], failureFields: ["failure"] },
  ...[2, 3].map((version) => ({
    version,
    names: ["Free packet, M = 2", "Particles on springs, M = 2", "sin(k*x), M = 2", "Soliton, M = 2"],
    failureFields: ["failure", "cause", "trail"],
  })),
])("version $version", ({ version, names, failureFields }) => {
  const { sweepLink, localStorage, database } = JSON.parse(
    readFileSync(new URL(`../../experiment/fixtures/v${version}/storage.json`, import.meta.url), "utf8"),
    (_, value) => (value?.typedArray ? globalThis[value.typedArray].from(value.values) : value),
  );
  const storedRuns = database.stores.runs.records;

  async function visitRestored(fragment) {
    const profile = newProfile({ ...localStorage });
    const open = await openDB(profile.databaseName, database.version, {
      upgrade(created) {
        for (const [name, { records, ...options }] of Object.entries(database.stores)) {
          const store = created.createObjectStore(name, options);
          for (const [key, value] of records) store.put(value, options.keyPath ? undefined : key);
        }
      },
    });
    open.close();
    return visit(fragment, profile);
  }

  async function comparison(app) {
    const { points } = planComparison(app.useView.getState(), app.currentSubject());
    const experiments = points.map(({ experiment }) => experiment);
    await app.recallOutcomes(experiments);
    return {
      experiments,
      outcomes: experiments.map((each) => app.useOutcomes.getState().outcomes.get(runKey(each))),
    };
  }

  test("saved runs open whole, in their version", async () => {
    const app = await visitRestored("");
    await app.listSaved();
    expect(app.useSaved.getState().summaries.map(({ name }) => name)).toEqual(names);
    for (const [id, { results, frames }] of storedRuns) {
      await app.reopenSaved(id);
      expect(app.useRun.getState().record.results).toEqual(results);
      expect(app.useRun.getState().record.frames).toEqual(frames);
      expect(app.useExperiment.getState().resolved.experiment).toMatchObject(results.experiment);
    }
  });

  test("pins keep their version, and find their runs", async () => {
    const { experiments, outcomes } = await comparison(await visitRestored("screen=compare&study=pins"));
    expect(experiments.map((each) => each.version)).toEqual(names.map(() => version));
    expect(outcomes.map(({ results }) => results)).toEqual(storedRuns.map(([, { results }]) => results));
  });

  test("the sweep carries on after its finished run and its failed one", async () => {
    const app = await visitRestored(sweepLink);
    const { experiments, outcomes } = await comparison(app);
    expect(outcomes.map((outcome) => outcome && Object.keys(outcome))).toEqual([
      ["results", "frames"],
      failureFields,
      undefined,
      undefined,
    ]);
    app.resumeQueue(experiments);
    await expect
      .poll(() => app.requests, { timeout: 60_000, interval: 1 })
      .toMatchObject([{ experiment: experiments[2] }]);
    expect(app.useQueue.getState()).toMatchObject({ status: "running", finished: 2, total: 4 });
    app.cancelQueue();
  });
});
