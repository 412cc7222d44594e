import { expect, test } from "vitest";
import { GATED } from "../../solver/gated/method.ts";
import { methodOf, METHODS } from "../../solver/methods.ts";
import { SPECTRAL } from "../../solver/spectral/method.ts";
import { quickLink, until, visit } from "../fixtures/visit.ts";
import { createComparison } from "./comparison.ts";
import { planComparison } from "./plan.ts";

const planned = (app) =>
  planComparison(app.useView.getState(), app.currentSubject()).points.map(({ experiment }) => experiment);

test("a race that is under way ends without a solver that is taken out, and its link says so", async () => {
  const app = visit("example=plane-wave&screen=compare&study=race&without=packets,pooled");
  expect(new Set(planned(app).map(methodOf))).toEqual(new Set([SPECTRAL, GATED]));
  void app.startQueue(planned(app));
  createComparison(app).toggleRacer(GATED);
  const { total } = await until(app.useQueue, ({ status }) => status === "done");
  expect(app.requests.map(({ experiment }) => methodOf(experiment))).toEqual(Array(total).fill(SPECTRAL));
  expect(planned(visit(app.currentLink().split("#")[1]))).toEqual(planned(app));
});

test("taking every solver out stops a race, and putting one back does not start it", () => {
  const app = visit("example=plane-wave&screen=compare&study=race");
  const { toggleRacer } = createComparison(app);
  void app.startQueue(planned(app));
  METHODS.forEach(toggleRacer);
  expect(planned(app)).toEqual([]);
  toggleRacer(SPECTRAL);
  expect(planned(app)).not.toEqual([]);
  expect(app.useQueue.getState().status).toBe("idle");
});

test("a failed run that is opened in Solve says why it has no wave", () => {
  const app = visit(`${quickLink(2)}&screen=compare`);
  createComparison(app).openRow({ at: {}, experiment: planned(app)[0], failure: "It diverged." });
  expect(app.useNotices.getState().notices.at(-1)?.text).toContain("It diverged.");
});
