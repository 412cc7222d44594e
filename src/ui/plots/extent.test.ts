import { expect, test } from "vitest";
import { extentOf, framed, stretchedTo } from "./extent.ts";

test("an axis reaches zero only where zero is near, and always has some height", () => {
  expect(framed(extentOf([[2, NaN, 65, Infinity]]))).toEqual([0, 65]);
  expect(framed([-9, -1])).toEqual([-9, 0]);
  expect(framed([1000, 1001])).toEqual([1000, 1001]);
  expect(framed([10, 10])).toEqual([9, 11]);
  expect(framed([0, 0])).toEqual([-1, 1]);
  expect(framed(extentOf([]))).toEqual([-1, 1]);
});

test("an axis holds still until a curve leaves it", () => {
  expect(stretchedTo([0, 10], [-0.5, 10.5])).toEqual([0, 10]);
  expect(stretchedTo([0, 10], extentOf([]))).toEqual([0, 10]);
  expect(stretchedTo([0, 10], [1, 20])).toEqual([0, 22.5]);
  expect(stretchedTo([0, 10], [-3, 5])).toEqual([-5, 10]);
});
