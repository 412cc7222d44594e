// What the opening lessons compute, against closed forms.
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../experiment/links/link.ts";
import { DEFAULT_VIEW } from "../experiment/links/view.ts";
import { distance } from "../formula/wave.ts";
import { range } from "../numerics/vectors.ts";
import { exactBump, imaginaryTimeMeans } from "./heat-to-wave.ts";
import { blackScholes, CALL_PRICE, hedgedPaths, sellersCost } from "./hedging.ts";
import { LESSON_ORDER } from "./order.ts";
import { brownianPaths, kacFormula, meanWeight } from "./weighted-paths.ts";

test("every lesson has one place in the course, and Learn opens at the first", () => {
  const numbers = readdirSync("src/ui/learn/lessons").map((name) => parseInt(name));
  expect(LESSON_ORDER.toSorted()).toEqual(numbers.toSorted());
  expect(numbers.toSorted()).toEqual(
    range(numbers.length)
      .map((n) => n + 1)
      .toSorted(),
  );
  expect(DEFAULT_VIEW.lesson).toBe(LESSON_ORDER[0]);
});

const lessonOf = (link) => ({ ...DEFAULT_VIEW, ...readLink(link).value.view }).lesson;

test.each([
  ["#example=soliton&screen=learn&v=1", 1],
  ["#example=soliton&screen=learn&v=2", 1],
  ["#example=soliton&screen=learn", 1],
  ["#example=soliton&screen=learn&lesson=4&v=2", 4],
  ["#example=soliton&v=2", 2],
  ["#example=soliton&screen=learn&v=3", 2],
  ["#screen=learn", 2],
])("%s has lesson %d", (link, lesson) => expect(lessonOf(link)).toBe(lesson));

test.each([1, 2, 3])("a link of version %d keeps whichever lesson it was made on", (version) => {
  const experiment = { version, example: "soliton" };
  const links = LESSON_ORDER.map((lesson) => writeLink({ experiment, view: { screen: "learn", lesson } }));
  expect(links.map((link) => lessonOf(`#${link}`))).toEqual(LESSON_ORDER);
});

test("the mean weight of the paths meets Kac's formula", () => {
  expect(kacFormula(0.8, 0)).toBeCloseTo(0.4880353, 6);
  const paths = brownianPaths(1000);
  for (const x of [-2, 0, 0.75])
    for (const rate of [0, 0.5]) {
      const { mean, error } = meanWeight(paths, x, rate);
      expect(Math.abs(mean - kacFormula(x, rate))).toBeLessThan(3 * error);
      expect(error).toBeLessThan(0.01);
    }
});

test("the hedge keeps the mean at the call's price, and four times the steps halve the spread", () => {
  expect(CALL_PRICE).toBeCloseTo(10.45058, 5);
  const [above, below] = [1e-4, -1e-4].map((x) => blackScholes(0.5, 110 * Math.exp(x)).u);
  expect(blackScholes(0.5, 110).Z).toBeCloseTo((above - below) / 2e-4, 3);
  const paths = hedgedPaths(1000);
  const [bare, coarse, fine] = [
    sellersCost(paths, 4, 0),
    sellersCost(paths, 32, 1),
    sellersCost(paths, 128, 1),
  ];
  for (const { mean, spread } of [bare, coarse, fine])
    expect(Math.abs(mean - CALL_PRICE)).toBeLessThan((3 * spread) / Math.sqrt(1000));
  expect(Math.abs(bare.spread - 14.72)).toBeLessThan(1);
  expect(Math.abs(coarse.spread / fine.spread - 2)).toBeLessThan(0.2);
  expect(fine.spread).toBeCloseTo(0.6, 1);
});

test("imaginary time finds the bump near heat, and loses it in noise as a wave", () => {
  expect(distance(exactBump(0, 0), [Math.exp(-9 / 16) / Math.SQRT2, 0])).toBeLessThan(1e-12);
  expect(Math.hypot(...exactBump(1, 1.5))).toBeCloseTo(2 ** -0.25, 12);
  for (const lambda of [0, 0.5]) {
    const [{ mean, error }] = imaginaryTimeMeans(lambda, [1], 1000);
    expect(Math.abs(mean - Math.hypot(...exactBump(lambda, 1)))).toBeLessThan(3 * error);
    expect(error).toBeLessThan(0.06);
  }
  expect(imaginaryTimeMeans(1, [2], 1000)[0].error).toBeGreaterThan(0.3);
});
