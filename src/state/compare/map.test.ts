import { expect, test } from "vitest";
import { readLink, writeLink } from "../../experiment/links/link.ts";
import { DEFAULT_VIEW } from "../../experiment/links/view.ts";
import { newProfile, quickLink, until, visit } from "../fixtures/visit.ts";
import { planMap } from "./map.ts";
import { planComparison } from "./plan.ts";

const viewOf = (link) => ({ ...DEFAULT_VIEW, ...readLink(`#${link}`).value.view });
const sweepOf = (app, vary) =>
  planComparison({ ...DEFAULT_VIEW, study: "sweep", vary }, app.currentSubject()).points.map(
    ({ experiment }) => experiment,
  );

test.each([
  ["example=soliton&screen=compare", "sweep"],
  ["example=soliton&screen=compare&v=1", "sweep"],
  ["example=soliton&screen=compare&v=2", "sweep"],
  ["example=soliton&screen=compare&seeds=2&v=3", "sweep"],
  ["example=soliton&screen=compare&v=3", "map"],
  ["example=soliton&v=2", "map"],
])("%s has the %s", (link, study) => expect(viewOf(link)).toMatchObject({ study, vary: "steps:4,8,16,32" }));

test.each([1, 2, 3])("a link of version %d keeps the map or the sweep that was on screen", (version) => {
  for (const shown of [{ study: "map" }, { study: "sweep" }, { study: "sweep", vary: "" }]) {
    const view = { screen: "compare", ...shown };
    expect(viewOf(writeLink({ experiment: { version, example: "soliton" }, view }))).toMatchObject(view);
  }
});

test.each([
  [{ example: "plane-wave" }, ["iterations", "learningRate"], true],
  [{ example: "plane-wave", batch: 16_384 }, ["scheme", "steps"], true],
  [{ example: "free-packet" }, ["scheme", "steps"], true],
  [{ example: "springs", problem: { dimension: 4 }, network: "pooled" }, ["steps"], false],
])("the map of %j varies %j", (experiment, keys, isQuick) => {
  const plan = planMap({ version: 3, ...experiment });
  expect([Object.keys(plan.points[0].at), plan.isQuick]).toEqual([keys, isQuick]);
});

test("runs that nobody asked for store nothing, and the next lot takes their place in memory", async () => {
  const app = visit(quickLink(2), newProfile({ "backwave-queue": "another tab’s" }));
  for (const vary of ["steps:2,3", "steps:3,4"]) {
    app.startUnasked(sweepOf(app, vary));
    expect(app.hasWork()).toBe(false);
    await until(app.useQueue, ({ status }) => status === "done");
    expect(app.useOutcomes.getState().outcomes.size).toBe(2);
  }
  expect(app.requests).toHaveLength(3);
  expect((await app.measureUsage()).automaticBytes).toBe(0);
  expect(app.storage.recall("backwave-queue")).toBe("another tab’s");
});

test("they neither replace nor stop a queue that was asked for", () => {
  const app = visit(quickLink(2));
  app.startUnasked(sweepOf(app, "steps:2"));
  void app.startQueue(sweepOf(app, "steps:3,4,5"));
  app.pauseQueue();
  app.stopUnasked();
  app.startUnasked(sweepOf(app, "steps:2"));
  expect(app.useQueue.getState()).toMatchObject({ status: "paused", total: 3 });
});
