import { expect, test } from "vitest";
import { slipInNumber, slipInWindow } from "./number-slips.ts";

test.each([
  ["1 nm", "1e-9"],
  ["5fs", "5e-15"],
  ["0.53 \u212b", "5.3e-11"],
  ["2 \u00b5m", "2e-6"],
  ["-10 eV", "-1.602176634e-18"],
  ["9.11 x 10^-31", "9.11e-31"],
  ["9.11E-31 kg", "9.11e-31"],
  ["1.055 × 10⁻³⁴ J·s", "1.055e-34"],
  ["1.055*10^(−34) J s", "1.055e-34"],
])("%s is offered as %s", (typed, offer) => {
  expect(slipInNumber(typed)?.offers).toEqual([offer]);
});

test.each(["", "-3", "2 L", "2*k", "1 Mm", "1 nm + 2", "1e999 m"])("“%s” keeps its own fault", (typed) => {
  expect(slipInNumber(typed)).toBeUndefined();
});

test.each([
  ["0,L", "[0, L]"],
  ["0 to L", "[0, L]"],
  ["(0, 1 nm)", "[0, 1e-9]"],
  ["[0, 1 nm]", "[0, 1e-9]"],
  ["0 to sqrt(2)", "[0, sqrt(2)]"],
  ["2 nm", "2e-9"],
  ["[0,L]", undefined],
  ["0,5", undefined],
])("the window %s is offered as %s", (typed, offer) => {
  expect(slipInWindow(typed)?.offers[0]).toBe(offer);
});
