import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { lentReference } from "./lent-reference.ts";
import { emptyRecord } from "./run-record.ts";

function recordOf(frames, { dimension = 2, solver = { method: "least-squares" } } = {}) {
  const problem = { dimension, initial: "exp(-x1^2)", window: 4 };
  return {
    ...emptyRecord(resolveExperiment({ version: 2, problem, ...solver, steps: 1 }).experiment),
    frames,
  };
}

const BARE = [{ j: 1 }, { j: 0 }];
const CHECKED = BARE.map((frame) => ({ ...frame, reference: { slices: [] } }));

test("the exact fit lends its reference on a plane, once the walk is whole", () => {
  expect(lentReference(recordOf(BARE), true)).toBe("coming");
  expect(lentReference(recordOf(CHECKED.slice(0, 1)), true)).toBe("coming");
  expect(lentReference(recordOf(CHECKED), false)).toBe(CHECKED);
});

test("the preview waits for no run that has stopped, trains, or is on a line", () => {
  expect(lentReference(undefined, false)).toBeUndefined();
  expect(lentReference(recordOf(BARE), false)).toBeUndefined();
  expect(lentReference(recordOf(BARE, { solver: { network: "packets" } }), true)).toBeUndefined();
  expect(lentReference(recordOf(BARE, { dimension: 1 }), true)).toBeUndefined();
});
