import * as tf from "@tensorflow/tfjs";
import { beforeAll, expect, test, vi } from "vitest";
import { replayed } from "./replay.ts";
import "../wasm-paths.ts";

beforeAll(() => tf.setBackend("wasm"));

const STALE = /not among its inputs/;
const valueOf = (prepared, x, rest = {}) =>
  tf.tidy(() => prepared.run({ x: tf.tensor([x]), ...rest })[0].dataSync()[0]);

test("a captured number that changes is an error, and no tensor is left behind", () => {
  const before = tf.memory().numTensors;
  let rate = 2;
  const prepared = replayed(({ x }) => [tf.mul(x, rate)]);
  expect(valueOf(prepared, 3)).toBe(6);
  rate = 5;
  expect(() => valueOf(prepared, 3)).toThrow(STALE);
  prepared.dispose();
  expect(tf.memory().numTensors).toBe(before);
});

test("so is one that first changes late in a run", () => {
  let t = 1;
  const prepared = replayed(({ x }) => [tf.add(x, t)]);
  for (let n = 0; n < 1500; n++) valueOf(prepared, n);
  t = 2;
  expect(() => {
    for (let n = 0; n < 1024; n++) valueOf(prepared, n);
  }).toThrow(STALE);
});

test("so is a number that was read from a tensor", () => {
  const prepared = replayed(({ x }) => [tf.mul(x, x.dataSync()[0])]);
  expect(valueOf(prepared, 3)).toBe(9);
  expect(() => valueOf(prepared, 4)).toThrow(STALE);
});

test("a number among the inputs may change, and NaN is no error", () => {
  const prepared = replayed(({ x, rate }) => [tf.mul(x, rate)]);
  expect([2, 5, 2, 5].map((rate) => valueOf(prepared, 3, { rate }))).toEqual([6, 15, 6, 15]);
  expect([1, NaN].map((x) => valueOf(prepared, x, { rate: 7 }))).toEqual([7, NaN]);
});

test("the function itself runs in under one iteration in 400", () => {
  const work = vi.fn(({ x }) => [tf.square(x)]);
  const prepared = replayed(work);
  for (let n = 0; n < 4000; n++) expect(valueOf(prepared, n)).toBe(n * n);
  expect(work.mock.calls.length).toBeLessThan(10);
});
