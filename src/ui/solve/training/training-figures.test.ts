import { expect, test } from "vitest";
import { LOSS_AXIS } from "../../plots/run-traces.ts";
import { lossAxis } from "./training-figures.ts";

test("the loss axis holds still until a loss would leave it", () => {
  expect(lossAxis(LOSS_AXIS, [1, 1e-5, NaN, 0]).range).toEqual(LOSS_AXIS.range);
  expect(lossAxis(LOSS_AXIS, [300, 1e-3, 2e-11]).range).toEqual([-12, 4]);
});
