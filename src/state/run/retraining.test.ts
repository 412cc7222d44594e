import { expect, test } from "vitest";
import { finishRun, newProfile, until, visit } from "../fixtures/visit.ts";

const TINY = "steps=2&iterations=2&fitIterations=2&batch=16&hidden=4&backend=wasm&v=3";
const WAVE = `example=plane-wave&${TINY}`;

const aMoment = () => new Promise((resolve) => setTimeout(resolve));
const retried = (app) => until(app.useRun, ({ status, origin }) => status === "done" && origin === "retried");

async function afterRun(link = WAVE, profile = newProfile()) {
  const app = visit(link, profile);
  await finishRun(app);
  return app;
}

async function trainsAfter(app, key, value) {
  const { serial } = app.useRun.getState();
  app.setField(key, value);
  await aMoment();
  return app.useRun.getState().serial !== serial;
}

async function savedSteps(app) {
  await app.listSaved();
  return app.useSaved.getState().summaries.map(({ experiment }) => experiment.steps);
}

test("a change trains again from the same first fit, to the numbers that Run gives", async () => {
  const app = await afterRun();
  app.setField("learningRate", 0.01);
  const { record } = await retried(app);
  expect(record.results.fitReused).toBe(true);
  expect(record.frames).toEqual((await finishRun(visit(`learningRate=0.01&${WAVE}`))).frames);
});

test("nothing starts before Run, after Step or Reset, or on another example", async () => {
  const app = visit(WAVE);
  expect(await trainsAfter(app, "seed", 2)).toBe(false);
  app.startRun(true);
  expect(await trainsAfter(app, "seed", 3)).toBe(false);
  await finishRun(app);
  expect(await trainsAfter(app, "seed", 4)).toBe(true);
  app.resetRun();
  expect(await trainsAfter(app, "seed", 5)).toBe(false);
  await finishRun(app);
  app.chooseExample("soliton");
  expect(await trainsAfter(app, "steps", 2)).toBe(false);
});

test("a long run waits for Run, and one that was waited for is not thrown away", async () => {
  const app = await afterRun();
  expect(await trainsAfter(app, "iterations", 1e6)).toBe(false);
  app.startRun();
  app.pauseRun();
  app.useRun.setState(({ record }) => ({ record: { ...record, waited: 60 } }));
  expect(await trainsAfter(app, "iterations", 3)).toBe(false);
});

test("a held slider starts nothing, and letting go starts one run", async () => {
  const app = await afterRun();
  app.holdControl();
  for (const steps of [3, 5, 4]) expect(await trainsAfter(app, "steps", steps)).toBe(false);
  app.letGo();
  expect((await retried(app)).record.experiment.steps).toBe(4);
  expect(app.requests).toHaveLength(2);
});

test("a parameter trains again, and its sketch gives way", async () => {
  const app = await afterRun(`example=free-packet&method=adam&${TINY}`);
  app.slideParameter("k0", -1);
  app.settleSlider();
  expect((await retried(app)).record.experiment.problem.parameters).toMatchObject({ k0: { value: -1 } });
  expect(app.useSliding.getState().sketch).toBeUndefined();
});

test("of fifty quick changes the newest wins, and only what Run asked for is saved", async () => {
  const app = await afterRun();
  for (let seed = 2; seed <= 51; seed++) expect(await trainsAfter(app, "seed", seed)).toBe(true);
  expect((await retried(app)).record.experiment.seed).toBe(51);
  expect(app.useNotices.getState().notices).toEqual([]);

  await app.setField("steps", 3);
  const { serial } = app.useRun.getState();
  await finishRun(app);
  expect(app.useRun.getState()).toMatchObject({ serial, origin: "started" });
  await expect.poll(() => savedSteps(app), { timeout: 20_000 }).toEqual([3, 2]);
});

test("going back to a try trains nothing, and the next change does", async () => {
  const app = await afterRun();
  const { record } = app.useRun.getState();
  app.setField("steps", 3);
  await retried(app);
  app.showTry(record);
  await aMoment();
  expect(app.useRun.getState().record).toBe(record);
  expect(await trainsAfter(app, "steps", 4)).toBe(true);
});

test("switching it off is remembered, and switching it on catches up", async () => {
  const profile = newProfile();
  visit(WAVE, profile).setRetraining(false);
  const app = await afterRun(WAVE, profile);
  expect(await trainsAfter(app, "steps", 3)).toBe(false);
  app.setRetraining(true);
  expect((await retried(app)).record.experiment.steps).toBe(3);
});
