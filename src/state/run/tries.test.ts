import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { changesOf, outcomeOf } from "../../ui/solve/tries/wording.ts";
import { finishRun, quickLink, until, visit } from "../fixtures/visit.ts";
import { emptyRecord } from "./run-record.ts";
import { withinBounds } from "./tries.ts";

const SOLITON = "example=soliton&steps=4&iterations=10&fitIterations=10&batch=32&backend=wasm&v=3";

const stepsOf = (one) => one?.record.experiment.steps;
const summary = (app) => {
  const { tries, current, ghost } = app.useTries.getState();
  return { tries: tries.map(stepsOf), current: stepsOf(current), ghost: stepsOf(ghost) };
};

/** An app that has run with M = 2, and a way to try another M after looking for a while. */
async function exploring() {
  const app = visit(quickLink(2));
  let now = 0;
  app.clock.now = () => now;
  await finishRun(app);
  async function trySteps(steps, afterMs = 5000) {
    now += afterMs;
    app.setField("steps", steps);
    await until(app.useRun, ({ status }) => status === "done");
  }
  return { app, trySteps };
}

test("the last five tries are kept, and only the run that was started is saved", async () => {
  const { app, trySteps } = await exploring();
  expect(summary(app)).toEqual({ tries: [2], current: 2, ghost: undefined });
  for (const steps of [3, 4, 5, 6, 7]) await trySteps(steps);
  expect(summary(app)).toEqual({ tries: [3, 4, 5, 6, 7], current: 7, ghost: 6 });
  await trySteps(4);
  expect(summary(app)).toEqual({ tries: [3, 4, 5, 6, 7], current: 4, ghost: 7 });
  await app.listSaved();
  expect(app.useSaved.getState().summaries).toHaveLength(1);
});

test("going back solves nothing, and the try that was left becomes the ghost", async () => {
  const { app, trySteps } = await exploring();
  for (const steps of [3, 4, 5, 6]) await trySteps(steps);
  const [{ record, given }] = app.useTries.getState().tries;
  app.showTry(record, given);
  expect(summary(app)).toEqual({ tries: [2, 3, 4, 5, 6], current: 2, ghost: 6 });
  expect(app.useExperiment.getState().given).toBe(given);
  await trySteps(7);
  expect(summary(app)).toEqual({ tries: [2, 4, 5, 6, 7], current: 7, ghost: 2 });
  expect(app.requests).toHaveLength(6);
});

test("the first ghost comes while the slider is held, and goes if the slider comes back", async () => {
  const app = visit(SOLITON);
  await finishRun(app);
  app.holdControl();
  app.setField("steps", 3);
  expect(summary(app)).toEqual({ tries: [4], current: 4, ghost: 4 });
  app.setField("steps", 4);
  expect(summary(app)).toEqual({ tries: [4], current: 4, ghost: undefined });
});

test("a drag of the exact fit is one try", async () => {
  const { app, trySteps } = await exploring();
  for (const steps of [3, 4, 5]) await trySteps(steps, 50);
  expect(summary(app)).toEqual({ tries: [2, 5], current: 5, ghost: 2 });
});

test("another equation clears the tries, and another T does not", async () => {
  const { app, trySteps } = await exploring();
  app.setField("T", 0.25);
  await until(app.useRun, ({ status }) => status === "done");
  await trySteps(3);
  const { tries } = app.useTries.getState();
  expect(changesOf(tries)).toEqual([`T = ${tries[0].record.experiment.problem.T}`, "T = 0.25", "M = 3"]);
  app.chooseExample("soliton");
  expect(summary(app)).toEqual({ tries: [], current: undefined, ghost: undefined });
});

test("a try names the setting that was changed, and not the defaults that followed it", () => {
  const tryOf = (set) => {
    const given = { version: 3, ...set };
    return { given, record: emptyRecord(resolveExperiment(given).experiment) };
  };
  const [heat, wave] = [0, 1].map((lambda) =>
    tryOf({ example: "heat-to-wave", problem: { parameters: { lambda } } }),
  );
  expect(changesOf([heat, wave])).toEqual(["lambda = 0", "lambda = 1"]);
  // Where what was given is not known, every difference is named.
  expect(changesOf([heat, { record: wave.record }])[1]).toMatch(/^lambda = 1, ./);
  const calls = [0.2, 0.3].map((sigma) => tryOf({ example: "call", problem: { parameters: { sigma } } }));
  expect(changesOf(calls)).toEqual(["sigma = 0.2", "sigma = 0.3"]);
  const presets = ["quick", "precise"].map((preset) => tryOf({ example: "soliton", preset }));
  expect(changesOf(presets)[1]).toContain("scheme");
});

test("an open editor shows the numbers of the try that came back", async () => {
  const { app } = await exploring();
  const [{ record, given }] = app.useTries.getState().tries;
  app.openEditor();
  const { draft } = app.useEditor.getState();
  app.editDraft({ T: "0.25" });
  app.applyDraft();
  await until(app.useRun, ({ status }) => status === "done");
  expect(app.useTries.getState().tries).toHaveLength(2);
  app.showTry(record, given);
  app.noteNumbers();
  expect(app.useEditor.getState().draft).toEqual(draft);
});

test("a run that blew up on its way to the end is said to have diverged", async () => {
  const app = visit(`${SOLITON}&learningRate=2`);
  await finishRun(app);
  expect(outcomeOf(app.useTries.getState().current.record)).toMatch(/^Diverged · \d/);
});

test("a run that stopped as it diverged is a try, and says why again when it comes back", async () => {
  const app = visit(`${SOLITON}&learningRate=500`);
  app.startRun();
  await until(app.useRun, ({ status }) => status !== "running");
  const [{ record, given }] = app.useTries.getState().tries;
  expect(outcomeOf(record)).toMatch(/^Diverged · \d/);
  expect(record.divergence).toMatch(/Lower the learning rate/);
  const said = app.useNotices.getState().notices.map(({ text }) => text);
  app.resetRun();
  app.showTry(record, given);
  expect(app.useRun.getState().status).toBe("failed");
  expect(app.useNotices.getState().notices.map(({ text }) => text)).toEqual(said);
});

test("large tries make room, but for those that are spared", () => {
  const tries = ["a", "b", "c", "d"].map((key) => ({ key, bytes: 50e6 }));
  expect(withinBounds(tries, ["a", "d"]).map(({ key }) => key)).toEqual(["a", "d"]);
});
