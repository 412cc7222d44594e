import { expect, test } from "vitest";
import { createComparison } from "../compare/comparison.ts";
import { finishRun, quickLink, until, visit } from "../fixtures/visit.ts";
import { importFile } from "./import.ts";

const stepsOf = (record) => record.frames.map(({ j }) => j);

async function step(app) {
  app.startRun(true);
  return (await until(app.useRun, ({ status }) => status !== "running")).record;
}

test("a run steps, pauses and resumes, to the numbers of an unbroken one", async () => {
  const app = visit(quickLink(4));
  expect(stepsOf(await step(app))).toEqual([4, 3]);
  expect(stepsOf(await step(app))).toEqual([4, 3, 2]);
  app.startRun();
  app.pauseRun();
  const unbroken = await finishRun(visit(quickLink(4)));
  expect(app.useRun.getState().status).toBe("paused");
  expect(stepsOf(app.useRun.getState().record)).toEqual([4, 3, 2]);
  expect((await finishRun(app)).frames).toEqual(unbroken.frames);
  expect(app.requests).toHaveLength(1);
});

test.each(["compare", "learn", "benchmark"])(
  "the %s screen leaves a run alone, even with another experiment",
  async (screen) => {
    const app = visit(quickLink(4));
    const record = await step(app);
    app.setView({ screen });
    app.addressBar.navigate(`example=soliton&screen=${screen}&v=1`);
    expect(app.useView.getState().screen).toBe(screen);
    app.addressBar.navigate(quickLink(4));
    expect(app.useRun.getState().record).toBe(record);
    expect(stepsOf(await finishRun(app))).toEqual([4, 3, 2, 1, 0]);
    expect(app.requests).toHaveLength(1);
  },
);

test("a run that another example replaced can be taken up again", async () => {
  const app = visit(quickLink(4));
  await step(app);
  app.chooseExample("soliton");
  expect(app.useRun.getState().record).toBeUndefined();
  app.useNotices
    .getState()
    .notices.find(({ topic }) => topic === "replaced")
    .action.act();
  const resumed = await finishRun(app);
  expect(resumed.results.experiment.example).toBe("free-packet");
  expect(stepsOf(resumed)).toEqual([4, 3, 2, 1, 0]);
});

test("opening a row of a sweep leaves the sweep's experiment as it was", async () => {
  const app = visit(`${quickLink(4)}&screen=compare`);
  const run = await finishRun(visit(quickLink(2)));
  createComparison(app).openRow({ run, experiment: run.results.experiment });
  expect(app.useRun.getState().record.experiment.steps).toBe(2);
  expect(app.currentSubject().steps).toBe(4);
});

test("a file with no usable equation is refused with its reason, and the run stays", async () => {
  const app = visit(quickLink(4));
  const record = await step(app);
  await importFile(app, new File([JSON.stringify({ problem: { terminal: "1/x" } })], "pole.json"));
  const [{ text }] = app.useNotices.getState().notices;
  expect(text).toMatch(/^pole\.json: .*x = 0/);
  expect(text).not.toContain("Left out");
  expect(app.useRun.getState().record).toBe(record);
});

test("an earlier try comes back with its settings, and nothing is solved", async () => {
  const app = visit(quickLink(4));
  await finishRun(app);
  const { record } = app.useRun.getState();
  app.setField("steps", 2);
  await until(app.useRun, ({ status }) => status === "done");
  app.showTry(record);
  await new Promise((resolve) => setTimeout(resolve));
  expect(app.useRun.getState()).toMatchObject({ status: "done", origin: "opened", record });
  expect(app.useExperiment.getState().resolved.experiment).toEqual(record.experiment);
  expect(app.requests).toHaveLength(2);
});
