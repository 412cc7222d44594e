import { expect, onTestFinished, test, vi } from "vitest";
import { runKey } from "../../experiment/run-key.ts";
import { finishRun, newProfile, quickLink, until, visit } from "../fixtures/visit.ts";
import { PINS_KEY } from "../page/view.ts";
import { BUDGET_BYTES } from "./budget.ts";

/** An app whose saves each come a moment after the one before, in any tab. */
let moment = 0;
function tab(profile, steps = 2) {
  const app = visit(quickLink(steps), profile);
  app.clock.date = () => ++moment;
  return app;
}

const experimentOf = (steps) => visit(quickLink(steps)).useExperiment.getState().resolved.experiment;
const outcomeOf = (shareOfBudget) => ({ failure: "x".repeat(shareOfBudget * BUDGET_BYTES) });
const keep = (app, steps, share) => app.keepOutcome(experimentOf(steps), outcomeOf(share));

async function storedSteps(app) {
  const open = await app.database();
  const steps = [1, 2, 3, 4, 5, 6];
  const counts = await Promise.all(steps.map((M) => open.count("outcomes", runKey(experimentOf(M)))));
  return steps.filter((_, n) => counts[n]);
}

async function savedNames(app) {
  await app.listSaved();
  return app.useSaved.getState().summaries.map(({ name }) => name);
}

async function saveRun(app) {
  const before = app.useSaved.getState().summaries;
  const run = await finishRun(app);
  const { summaries } = await until(app.useSaved, ({ summaries }) => summaries !== before);
  return { run, summary: summaries[0] };
}

test("two tabs share one budget, and the oldest of runs and outcomes go first", async () => {
  const profile = newProfile();
  const [one, two] = [tab(profile), tab(profile)];
  await saveRun(one);
  await keep(one, 3, 0.4);
  await saveRun(tab(profile, 6));
  await Promise.all([keep(one, 4, 0.4), keep(two, 5, 0.4)]);
  expect(await storedSteps(one)).toEqual([4, 5]);
  expect(await savedNames(two)).toEqual(["Free packet, M = 6"]);
  expect(two.useSaved.getState().usage.automaticBytes / BUDGET_BYTES).toBeCloseTo(0.8, 2);
});

test("pins, named and restored runs, and what an earlier release stored never make room", async () => {
  const profile = newProfile();
  const app = tab(profile);
  const open = await app.database();
  const { run, summary } = await saveRun(app);
  await app.pin(run);
  // As a tab of an earlier release renames and stores.
  await open.put("summaries", { ...summary, name: "Named" });
  await open.put("summaries", { ...summary, id: 50, name: "Earlier" });
  await open.put("runs", run, 50);
  await open.put("outcomes", run, runKey(experimentOf(1)));
  await keep(app, 1, 0.01);
  await app.deleteSaved((await saveRun(app)).summary.id);
  await app.undoDelete();
  expect(await savedNames(app)).toEqual(["Free packet, M = 2", "Earlier", "Named"]);

  await keep(app, 3, 0.01);
  await keep(app, 4, 1.01);
  expect(await storedSteps(app)).toEqual([1, 2, 4]);
  expect(await savedNames(app)).toHaveLength(3);

  await app.deleteAllSaved();
  expect(await storedSteps(app)).toEqual([2]);
  expect(await savedNames(app)).toEqual([]);
  expect([...app.useOutcomes.getState().outcomes.keys()]).toEqual([runKey(experimentOf(2))]);
});

test("the outcome of a pin that cannot be read is kept, and an unpinned one is not", async () => {
  const profile = newProfile();
  const first = tab(profile);
  await first.pin((await saveRun(first)).run);
  profile.texts[PINS_KEY] = '[{"version":99}]';
  await tab(profile).deleteAllSaved();
  expect(await storedSteps(first)).toEqual([2]);
  profile.texts[PINS_KEY] = "";
  await tab(profile).deleteAllSaved();
  expect(await storedSteps(first)).toEqual([]);
});

test.each([
  { refusals: 1, left: [3, 4, 5, 6], notices: [] },
  { refusals: Infinity, left: [3, 4], notices: [{ text: expect.stringContaining("storage is full") }] },
])(
  "a quota that refuses $refusals writes costs the oldest saves once",
  async ({ refusals, left, notices }) => {
    const app = tab(newProfile());
    for (const steps of [1, 2, 3, 4]) await keep(app, steps, 0.001);
    const { put } = IDBObjectStore.prototype;
    let refused = 0;
    const spy = vi.spyOn(IDBObjectStore.prototype, "put").mockImplementation(function (...args) {
      if (refused++ < refusals) throw new DOMException("Full", "QuotaExceededError");
      return put.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
    for (const steps of [5, 6]) await keep(app, steps, 0.001);
    expect(await storedSteps(app)).toEqual(left);
    expect(app.useNotices.getState().notices).toMatchObject(notices);
  },
);
