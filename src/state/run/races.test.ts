import { expect, test } from "vitest";
import { newProfile, visit } from "../fixtures/visit.ts";

const RACE = { key: "A/12", speedup: 2.5 };
const PLACED = [{ kind: "placed", backend: "webgpu", race: RACE }];

test("a race is remembered on later visits, for a month", () => {
  const profile = newProfile();
  visit("", profile).keepRaces(PLACED);
  const { knownRaces, clock } = visit("", profile);
  expect(knownRaces()).toMatchObject([RACE]);
  clock.date = () => Date.now() + 31 * 24 * 3600 * 1000;
  expect(knownRaces()).toEqual([]);
});

test("without storage, a race lasts for the visit", () => {
  const { keepRaces, knownRaces } = visit("", { ...newProfile(), denied: true });
  keepRaces(PLACED);
  expect(knownRaces()).toMatchObject([RACE]);
});

test.each(["{", "7", '[null, 3, {"key": "A/12"}]'])("damaged storage means no races: %s", (text) => {
  expect(visit("", newProfile({ "backwave-races": text })).knownRaces()).toEqual([]);
});
