import { expect, test } from "vitest";
import { newProfile, visit } from "../fixtures/visit.ts";

const TIMING = { key: "A/12", speedup: 2.5 };
const PLACED = [{ kind: "placed", backend: "webgpu", race: TIMING }];

test("a timing is remembered on later visits, for a month", () => {
  const profile = newProfile();
  visit("", profile).keepTimings(PLACED);
  const { knownTimings, clock } = visit("", profile);
  expect(knownTimings()).toMatchObject([TIMING]);
  clock.date = () => Date.now() + 31 * 24 * 3600 * 1000;
  expect(knownTimings()).toEqual([]);
});

test("without storage, a timing lasts for the visit", () => {
  const { keepTimings, knownTimings } = visit("", { ...newProfile(), denied: true });
  keepTimings(PLACED);
  expect(knownTimings()).toMatchObject([TIMING]);
});

test.each(["{", "7", '[null, 3, {"key": "A/12"}]'])("damaged storage means no timings: %s", (text) => {
  expect(visit("", newProfile({ "backwave-races": text })).knownTimings()).toEqual([]);
});
