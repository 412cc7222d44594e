import { expect, test } from "vitest";
import { expandSweep, readSweep } from "../../../experiment/sweeps/sweep.ts";
import { axisTitle, problemsOf } from "./names.ts";

test.each([
  [{ equation: "heat" }, { nu: [1, 2] }, "Diffusion ν"],
  [{}, { nu: [1, 2] }, "Dispersion ν"],
  [{}, { nu: [1, 2], equation: [0, 1] }, "Dispersion ν"],
])("with %j, the axis of ν in the sweep %j reads %s", (change, vary, title) => {
  const experiment = { problem: { terminal: "sech(x)", ...change }, method: "least-squares" };
  expect(axisTitle("nu", problemsOf(expandSweep(readSweep({ experiment, vary }).value)))).toBe(title);
});
