import { expect, test } from "vitest";
import { slicePositions } from "../../problem/slices.ts";
import { finishRun, until, visit } from "../fixtures/visit.ts";
import { sliderRange } from "./slider-range.ts";

/** A mode of a ring, which turns by k²T/2. The solver is not told so. */
const RING = "initial=exp(i*k*x)&parameters=k:1&window=pi&boundary=periodic&T=0.5&v=2";

test("the newest value of a slider is sketched, though networks are chosen, and no run begins", async () => {
  const app = visit(`${RING}&method=adam`);
  for (const k of [2, 4, 3]) app.slideParameter("k", k);
  const { sketch } = await until(app.useSliding, ({ sketch, sketching }) => sketch && !sketching);
  if (!sketch?.preview.reference) throw new Error("Nothing was sketched.");
  const { kind, curves } = sketch.preview.reference;
  const gaps = slicePositions(sketch.experiment.problem).map((x, n) =>
    Math.abs(curves[0].slices[0].re[n] - Math.cos(3 * x - 2.25)),
  );
  expect(kind).toBe("sketch");
  expect(Math.max(...gaps)).toBeLessThan(0.03);
  // The value between was overtaken before its turn came.
  expect(JSON.stringify(app.requests)).toContain('"k":2');
  expect(JSON.stringify(app.requests)).not.toContain('"k":4');

  app.settleSlider();
  expect(app.currentLink()).toContain("parameters=k:3");
  expect(app.useRun.getState().status).toBe("idle");
  expect(app.useSliding.getState().sketch?.experiment.problem.parameters).toEqual({ k: 3 });
});

test("a sketch gives way to a run of its problem", async () => {
  const app = visit("example=free-packet&method=least-squares&steps=4&v=2");
  await finishRun(app);
  app.slideParameter("k0", -1);
  expect(app.useSliding.getState().sketch?.preview.reference?.kind).toBe("exact");
  app.settleSlider();
  await until(app.useSliding, ({ sketch }) => !sketch);
  expect(app.useRun.getState().record?.experiment.problem.parameters).toMatchObject({ k0: { value: -1 } });
});

test("a slider changes the open editor's value, and leaves unfinished text alone", () => {
  const app = visit("example=free-packet&method=adam&v=2");
  app.openEditor();
  app.editDraft({ T: "2*" });
  app.slideParameter("k0", 3);
  app.settleSlider();
  expect(app.useEditor.getState().draft).toMatchObject({ T: "2*", parameters: [{ value: "3", max: "4" }] });
});

test("a value that makes no problem is refused by name", () => {
  const app = visit("initial=sin(x)&parameters=L:3&window=0..L&v=2");
  app.slideParameter("L", -1);
  app.settleSlider();
  expect(JSON.stringify(app.useNotices.getState())).toContain("L cannot be -1");
  expect(app.useExperiment.getState().resolved.experiment.problem.window).toEqual([0, 3]);
});

test.each([
  [4, { min: 0.1, max: 8, step: 0.1 }],
  [-4, { min: -8, max: -0.1, step: 0.1 }],
  [0, { min: -1, max: 1, step: 0.01 }],
  [8e-9, { min: 1e-10, max: 1.6e-8, step: 1e-10 }],
  [
    { value: 4.5, min: 0, max: 12 },
    { min: 0, max: 12, step: 0.1 },
  ],
  [
    { value: 1, min: 5 },
    { min: 5, max: 7, step: 0.01 },
  ],
])("the slider of %j has round stops", (parameter, range) => {
  expect(sliderRange(parameter)).toEqual(range);
});
