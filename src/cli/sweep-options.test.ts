import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../problem/problem.ts";
import { readShard, secondsWithJobs, shareOf } from "./sweep-options.ts";

test("the shares join into the sweep, and differ by at most one run", () => {
  const property = fc.property(fc.nat(1000), fc.integer({ min: 1, max: 60 }), (count, N) => {
    const runs = [...Array(count).keys()];
    const shares = Array.from({ length: N }, (_, k) => shareOf(runs, readShard(`${k + 1}/${N}`)));
    expect(shares.flat()).toEqual(runs);
    const sizes = shares.map(({ length }) => length);
    expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
  });
  fc.assert(property, { seed: 1 });
});

test.each(["0/4", "5/4", "2", "a/b", "1/0", "/4", "1.5/4", "-1/4", "1/2/3", ""])(
  "the share %j is refused",
  (given) => {
    expect(() => readShard(given)).toThrow(InputError);
    expect(() => readShard(given)).toThrow(`from 1 to N, not “${given}”`);
  },
);

test("the announced time allows for the jobs, and for a run that outlasts the rest", () => {
  expect([1, 2, 3].map((jobs) => secondsWithJobs([4, 4, 4], jobs))).toEqual([12, 8, 4]);
  expect(secondsWithJobs([10, 1, 1, 1], 2)).toBe(10);
});
