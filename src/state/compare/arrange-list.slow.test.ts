import { expect, test } from "vitest";
import { settled } from "../../experiment/experiment.ts";
import { readLink } from "../../experiment/links/link.ts";
import { DEFAULT_VIEW } from "../../experiment/links/view.ts";
import { arrangeList } from "./arrange-list.ts";
import { planComparison } from "./plan.ts";

test.each([
  ["example=soliton&vary=steps:4,8,16&seeds=2", "sweep"],
  ["example=soliton&vary=hidden:8,16/batch:32,64,128", "sweep"],
  ["example=soliton&vary=batch:32,64,128/hidden:8,16", "sweep"],
  ["example=soliton&method=least-squares&vary=tolerance:0.1,0.01", "sweep"],
  ["example=barrier&vary=V0:1,2,3", "sweep"],
  ["example=barrier&vary=T:1,2/V0:1,2", "sweep"],
  ["example=soliton&vary=preset:quick,precise", "sweep"],
  ["example=plane-wave&study=architecture", "sweep"],
  ["example=plane-wave&study=tunnelling", "sweep"],
  ["example=plane-wave&study=tables", "tables"],
  ["example=plane-wave&study=convergence", "convergence"],
  ["example=plane-wave&study=dimension", "dimension"],
  ["example=soliton&study=race", "race"],
  ['study=pins&pins=[{"example":"soliton"},{"example":"plane-wave"}]', undefined],
])("the runs of %s find their places again", (link, drawnAs) => {
  const { experiment, view } = readLink(`#${link}&v=2`).value;
  const { points } = planComparison({ ...DEFAULT_VIEW, ...view }, experiment);
  expect(points.length).toBeGreaterThan(1);
  // Each run that measures M finds another.
  const runs = points.map(({ experiment }, n) => ({
    experiment: settled(experiment, experiment.measureSteps ? { steps: 10 + n } : {}),
  }));
  const arranged = arrangeList(runs);
  expect(arranged.drawnAs).toBe(drawnAs);
  expect(arranged.rows.map(({ at }) => Object.entries(at))).toEqual(
    points.map(({ at }) => Object.entries(at)),
  );
});
