import { expect, test } from "vitest";
import { newProfile, quickLink, until, visit } from "../fixtures/visit.ts";
import { planComparison } from "./plan.ts";

const SWEEP = `${quickLink(2)}&screen=compare&vary=steps:2,3,4`;
const planned = (app) =>
  planComparison(app.useView.getState(), app.currentSubject()).points.map(({ experiment }) => experiment);
const stepsRun = (app) => app.requests.map(({ experiment }) => experiment.steps);
const done = (app) => until(app.useQueue, ({ status }) => status === "done");

test("a queue that a reload cut short carries on, and repeats nothing that had finished", async () => {
  const profile = newProfile();
  const first = visit(SWEEP, profile);
  void first.startQueue(planned(first));
  await until(first.useQueue, ({ finished }) => finished === 1);
  const second = visit(SWEEP, { ...profile, texts: { ...profile.texts } });
  first.cancelQueue();

  second.resumeQueue(planned(second));
  expect(await done(second)).toMatchObject({ finished: 3, total: 3 });
  expect(stepsRun(second)).toEqual([3, 4]);
});

test("a paused queue waits to be asked, and then runs each experiment once", async () => {
  const profile = newProfile();
  const app = visit(SWEEP, profile);
  const experiments = [...planned(app), ...planned(app)];
  void app.startQueue(experiments);
  await until(app.useQueue, ({ finished }) => finished === 1);
  app.pauseQueue();
  const other = visit(SWEEP, profile);
  other.resumeQueue(experiments);
  expect(other.useQueue.getState().status).toBe("idle");

  void app.startQueue(experiments);
  await done(app);
  await app.startQueue(experiments);
  expect(stepsRun(app)).toEqual([2, 3, 4]);
});
