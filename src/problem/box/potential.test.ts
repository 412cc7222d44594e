import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { toEquation } from "../equation.ts";
import { periodicBox } from "./periodic-box.ts";
import { boxPotential } from "./potential.ts";

test.each([0, 0.5, 1])("the cells of a ball that grows to the radius %d add up to its volume", (t) => {
  const problem = {
    dimension: 3,
    window: 2,
    terminal: "1",
    driver: "(sum(x^2)<t^2)*u",
    slices: ["diagonal"],
    T: 1,
  };
  const equation = toEquation(resolveExperiment({ problem }).experiment.problem);
  const box = periodicBox(equation, { pads: [1, 1, 1], modes: [32, 32, 32], tooCoarse: false });
  const cell = box.spacings.reduce((a, b) => a * b);
  const volume =
    cell *
    boxPotential(box)
      .overCells(t)
      .re.reduce((a, b) => a + b);
  expect(volume).toBeCloseTo((4 / 3) * Math.PI * t ** 3, 2);
});

test("the cells of a plane keep the area of a disc, and of a wall that passes between their centres", () => {
  const driver = "((x^2+y^2<1) + (abs(x-1.59375)<0.03125)*(abs(y)<1.5))*u";
  const problem = { dimension: 2, window: 3, boundary: "periodic", terminal: "1", driver, T: 1 };
  const equation = toEquation(resolveExperiment({ problem }).experiment.problem);
  const box = periodicBox(equation, { pads: [0, 0], modes: [32, 32], tooCoarse: false });
  const { re } = boxPotential(box).overCells(0);
  expect(box.spacings[0] ** 2 * re.reduce((a, b) => a + b)).toBeCloseTo(Math.PI + 0.0625 * 3, 1);
});
