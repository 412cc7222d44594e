// Runs whose M is known only once they have begun.
import { expect, test } from "vitest";
import { createComparison } from "../compare/comparison.ts";
import { lightened } from "../compare/outcomes.ts";
import { isPinned } from "../compare/pin-list.ts";
import { planComparison } from "../compare/plan.ts";
import { finishRun, until, visit } from "../fixtures/visit.ts";
import { importFile } from "./import.ts";

const LINK =
  "initial=cos(x)&potential=a*cos(x)&parameters=a:1&window=pi&boundary=periodic&method=least-squares&v=2";

test("a run steps from its measured M, goes on from there, and is pinned and reopened with it", async () => {
  const app = visit(LINK);
  const guess = app.useExperiment.getState().resolved.experiment.steps;
  app.startRun(true);
  const { record } = await until(app.useRun, ({ status }) => status === "paused");
  const { steps } = record.experiment;
  expect(steps).not.toBe(guess);
  expect(record.frames.map(({ j }) => j)).toEqual([steps, steps - 1]);
  expect(app.usePlayback.getState().j).toBe(steps - 1);

  const run = await finishRun(app);
  expect(app.requests).toHaveLength(1);
  expect(run.frames.filter(({ reference }) => reference)).toHaveLength(steps + 1);
  await app.pin(run);
  expect(isPinned(app.useView.getState().pins, run.results.experiment)).toBe(true);
  app.openFinished(run);
  expect(app.useExperiment.getState().resolved.experiment).toEqual(run.results.experiment);
});

test("a row of a parameter's sweep opens with the M that it measured", async () => {
  const app = visit(LINK);
  const { points } = planComparison({ study: "sweep", vary: "a:1,2", seeds: 1 }, app.currentSubject());
  expect(points.map(({ experiment }) => experiment.problem.parameters.a)).toEqual([1, 2]);
  const run = await finishRun(app);
  createComparison(app).openRow({ ...points[0], run });
  expect(app.useRun.getState().record.experiment).toEqual(run.results.experiment);
});

test("a thinned run can be scrubbed a frame at a time, and thinned again", async () => {
  const app = visit(`steps=1601&${LINK}`);
  const run = await finishRun(app);
  const visited = [1, 1, -1].map((move) => {
    app.showStep(app.usePlayback.getState().j + move);
    return app.usePlayback.getState().j;
  });
  expect(visited).toEqual([3, 6, 3]);
  expect(lightened(run, 64).frames).toHaveLength(61);
});

test("a live solve can be stopped, and the answer before it stays", async () => {
  const app = visit(LINK);
  const { results } = await finishRun(app);
  app.setField("tolerance", 1e-6);
  expect(app.useRun.getState().status).toBe("running");
  app.stopRun();
  expect(app.useRun.getState()).toMatchObject({ status: "done", pending: undefined });
  expect(app.useRun.getState().record.results).toBe(results);
});

test("a forward problem is imported from a Markdown fence", async () => {
  const app = visit();
  await importFile(
    app,
    new File(['Try:\n```json\n{"problem":{"initial":"sech(x)","g":-1}}\n```'], "note.md"),
  );
  expect(app.useExperiment.getState().resolved.experiment.problem).toMatchObject({
    initial: "sech(x)",
    g: "-1",
  });
});
