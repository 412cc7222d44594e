import { expect, test } from "vitest";
import { runKey } from "../../experiment/run-key.ts";
import { finishRun, newProfile, quickLink, visit } from "../fixtures/visit.ts";
import { PINS_KEY } from "../page/view.ts";
import { isPinned, readPins } from "./pin-list.ts";

const pinOf = (steps) => ({ example: "soliton", method: "least-squares", steps });
const storedPins = (profile) => JSON.parse(profile.texts[PINS_KEY]);
const shownPins = (app) => readPins(app.useView.getState().pins).value;

test("pinning beside a link's pins keeps the stored ones, even one that cannot be read", async () => {
  const stored = [{ version: 99, network: "future" }, pinOf(1)];
  const profile = newProfile({ [PINS_KEY]: JSON.stringify(stored) });
  const app = visit(`${quickLink(3)}&pins=${encodeURIComponent(JSON.stringify([pinOf(8)]))}`, profile);
  const run = await finishRun(app);
  await app.pin(run);
  expect(shownPins(app).map(({ steps }) => steps)).toEqual([8, 3]);
  expect(storedPins(profile)).toEqual([...stored, expect.objectContaining({ steps: 3 })]);
  app.unpin(run.results.experiment);
  expect(storedPins(profile)).toEqual(stored);
});

test("two tabs keep each other's pins, and damaged text is set aside", async () => {
  const profile = newProfile({ [PINS_KEY]: "[{" });
  const tabs = [2, 3].map((steps) => visit(quickLink(steps), profile));
  for (const tab of tabs) await tab.pin(await finishRun(tab));
  expect(shownPins(visit("", profile)).map(({ steps }) => steps)).toEqual([2, 3]);
  expect(profile.texts["backwave-pins-damaged"]).toBe("[{\n");
});

test("without storage, a pin lasts for the visit, with a warning", async () => {
  const app = visit(quickLink(2), { ...newProfile(), denied: true });
  await app.pin(await finishRun(app));
  app.addressBar.navigate("screen=learn");
  expect(shownPins(app)).toHaveLength(1);
  expect(app.useNotices.getState().notices).toMatchObject([{ topic: "storage", tone: "warning" }]);
});

test("two auto runs of one seed on different backends are both pinned, across a reload", async () => {
  const profile = newProfile();
  const first = visit(
    "example=plane-wave&method=adam&steps=1&iterations=2&batch=16&hidden=4&fitIterations=2&v=1",
    profile,
  );
  const onWasm = await finishRun(first);
  // There is no GPU here, and only the label matters.
  const onGpu = { ...onWasm, results: { ...onWasm.results, backend: "webgpu" } };
  await first.pin(onWasm);
  expect(isPinned(first.useView.getState().pins, first.pinnedAs(onWasm.results))).toBe(true);
  expect(isPinned(first.useView.getState().pins, first.pinnedAs(onGpu.results))).toBe(false);
  await visit("", profile).pin(onGpu);

  const later = visit("", profile);
  const pins = shownPins(later);
  await later.recallOutcomes(pins);
  const { outcomes } = later.useOutcomes.getState();
  expect(pins.map(({ backend }) => backend)).toEqual(["auto", "webgpu"]);
  expect(pins.map((pin) => outcomes.get(runKey(pin)).results.backend)).toEqual(["wasm", "webgpu"]);
  later.unpin(later.pinnedAs(onGpu.results));
  expect(shownPins(later)).toEqual([pins[0]]);
});
