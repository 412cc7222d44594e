import { expect, test, vi } from "vitest";
import { redraw } from "./redraw.ts";
import { line } from "./traces.ts";

const layoutOf = (top = 1) => ({ xaxis: { range: [0, 1] }, yaxis: { range: [0, top] }, meta: "A run" });
const curve = (y, colour = "blue") => line("Estimate", y.map(Math.sqrt), y, { colour });

test.each([
  ["its points", "quick", [curve([3, 4, 5])], layoutOf()],
  ["its caption", "quick", [curve([3, 4])], { ...layoutOf(), meta: "Another run" }],
  ["a colour", "slow", [curve([1, 2], "red")], layoutOf()],
  ["an axis", "slow", [curve([1, 2])], layoutOf(2)],
  ["how many curves it has", "slow", [curve([1, 2]), curve([1, 2])], layoutOf()],
  ["a curve to an empty one", "slow", [curve([])], layoutOf()],
])("a plot that changes %s is %s to draw", (_, cost, data, layout) => {
  const plotly = { react: vi.fn() };
  const element = {};
  expect(redraw(plotly, element, [curve([1, 2])], layoutOf())).toBe("slow");
  expect(redraw(plotly, element, data, layout)).toBe(cost);
  expect("transition" in plotly.react.mock.lastCall[2]).toBe(cost === "quick");
});

test.each([
  ["a heat map", [{ type: "heatmap", z: [[1]] }], layoutOf()],
  ["an axis with no range", [curve([1, 2])], { ...layoutOf(), yaxis: {} }],
])("a plot with %s is always drawn whole", (_, data, layout) => {
  const element = {};
  redraw({ react() {} }, element, data, layout);
  expect(redraw({ react() {} }, element, data, layout)).toBe("slow");
});
