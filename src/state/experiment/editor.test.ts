import { expect, test } from "vitest";
import { visit } from "../fixtures/visit.ts";

test.each([1, 2])("editing an equation keeps version %i", (version) => {
  const app = visit(`example=soliton&method=adam&v=${version}`);
  app.openEditor();
  app.editDraft({ T: "0.25" });
  app.applyDraft();
  expect(app.useExperiment.getState().given).toMatchObject({
    version,
    example: "soliton",
    problem: { T: 0.25 },
  });
  app.editDraft({ terminal: "exp(-x^2)" });
  app.closeEditor();
  expect(app.useExperiment.getState().resolved.experiment).toMatchObject({
    version,
    problem: { terminal: "exp(-x^2)" },
  });
  expect(app.currentLink()).toMatch(new RegExp(`&v=${version}$`));
});

test("another example closes the editor, and drops what was being typed", () => {
  const app = visit("example=soliton&v=1");
  app.openEditor();
  app.editDraft({ terminal: "exp(-x^2)" });
  app.chooseExample("plane-wave");
  app.applyDraft();
  expect(app.useEditor.getState().draft).toBeUndefined();
  expect(app.useExperiment.getState().given.problem).toBeUndefined();
});
