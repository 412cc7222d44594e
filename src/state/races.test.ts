import { afterEach, expect, test, vi } from "vitest";

const RACE = { key: "A/12", speedup: 2.5 };
const PLACED = [{ kind: "placed", backend: "webgpu", race: RACE }];

function visit(storage) {
  vi.resetModules();
  vi.stubGlobal("localStorage", storage);
  return import("./races.ts");
}

function storageOf(text = null) {
  const kept = { text };
  return { getItem: () => kept.text, setItem: (_key, value) => (kept.text = value) };
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test("a race is remembered on later visits, for a month", async () => {
  const storage = storageOf();
  (await visit(storage)).keepRaces(PLACED);
  const { knownRaces } = await visit(storage);
  expect(knownRaces()).toMatchObject([RACE]);
  vi.setSystemTime(Date.now() + 31 * 24 * 3600 * 1000);
  expect(knownRaces()).toEqual([]);
});

test("without storage, a race lasts for the visit", async () => {
  const { keepRaces, knownRaces } = await visit(undefined);
  keepRaces(PLACED);
  expect(knownRaces()).toMatchObject([RACE]);
});

test.each(["{", "7", '[null, 3, {"key": "A/12"}]'])("damaged storage means no races: %s", async (text) => {
  expect((await visit(storageOf(text))).knownRaces()).toEqual([]);
});
