import { expect, test } from "vitest";
import { finishRun, newProfile, quickLink, until, visit } from "../fixtures/visit.ts";

const names = (app) => app.useSaved.getState().summaries.map(({ name }) => name);

test("a finished run is saved, and a later visit renames, deletes, restores and opens it", async () => {
  const profile = newProfile();
  const first = visit(quickLink(3), profile);
  const run = await finishRun(first);
  const [{ id }] = (await until(first.useSaved, ({ summaries }) => summaries)).summaries;
  expect(names(first)).toEqual(["Free packet, M = 3"]);

  const later = visit("", profile);
  await later.renameSaved(id, "Mine");
  await later.deleteSaved(id);
  expect(names(later)).toEqual([]);
  await later.undoDelete();
  await later.reopenSaved(id);
  expect(names(later)).toEqual(["Mine"]);
  expect(later.useRun.getState().record).toMatchObject(run);
  expect(later.requests).toEqual([]);
});

test("a solve that follows a slider is not saved", async () => {
  const app = visit(quickLink(3));
  app.setField("steps", 2);
  await until(app.useRun, ({ status }) => status === "done");
  await app.listSaved();
  expect(names(app)).toEqual([]);
});
