import { expect, test } from "vitest";
import type { Problem } from "../../problem/problem.ts";
import { visit, type Visit } from "../fixtures/visit.ts";
import { withAcceptedName, withParameter, withRow, type Draft } from "./draft.ts";
import type { DraftReading } from "./read-draft.ts";

const draftIn = (app: Visit): Draft => app.useEditor.getState().draft as Draft;
const problemIn = (app: Visit): Problem => app.useExperiment.getState().resolved.experiment.problem;
const faultsIn = (app: Visit): DraftReading["faults"] => app.useEditor.getState().faults;

function editing(link: string, change: Partial<Draft> = {}): Visit {
  const app = visit(link);
  app.openEditor();
  app.editDraft(change);
  app.applyDraft();
  return app;
}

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

test("a forward problem with units, formulas and walls reopens from its link as it was typed", () => {
  const app = editing("example=soliton&v=1", {
    form: "forward",
    units: true,
    initial: "n=2; sin(n pi x/L)",
    potential: "0",
    g: "0",
    exact: "",
    hbar: "1.05e-34",
    mass: "9.1e-31",
    T: "mass*L^2/hbar/100",
    window: "[0, L]",
    boundary: "dirichlet",
    parameters: [{ name: "L", typedName: "L", value: "8e-9", min: "1e-9", max: "2*1e-8" }],
  });
  expect(problemIn(app).window).toEqual([0, 8e-9]);
  expect(app.currentLink()).toMatch(/&v=2$/);
  const reopened = visit(app.currentLink().split("#")[1]);
  reopened.openEditor();
  expect(draftIn(reopened)).toEqual({ ...draftIn(app), terminal: "", driver: "" });
});

test.each([
  ["terminal", { terminal: "exp(-x^2+i*k0*x)" }],
  ["T", { T: "k0/2" }],
  ["window", { window: "[-k0, 3]" }],
])("an unknown name in %s can be made a parameter", (key, change) => {
  const app = editing("example=soliton&v=2", change);
  expect(faultsIn(app)[key]?.unknownName).toBe("k0");
  app.editDraft(withParameter(draftIn(app), "k0"));
  app.applyDraft();
  expect([faultsIn(app), problemIn(app).parameters]).toEqual([{}, { k0: 1 }]);
});

test("a renamed parameter is renamed in the formulas, and a name that is taken is refused", () => {
  const app = editing("example=barrier&v=2", { T: "V0/9" });
  const rename = (typedName: string): void => {
    const draft = withRow(draftIn(app), "V0", { typedName });
    app.editDraft(withAcceptedName(draft, draft.parameters[0]));
    app.applyDraft();
  };
  for (const taken of ["k0", "sin", "__proto__", ""]) {
    rename(taken);
    expect(Object.keys(problemIn(app).parameters ?? {})).toEqual(["V0", "k0"]);
  }
  rename("constructor");
  expect(Object.keys(problemIn(app).parameters ?? {})).toEqual(["constructor", "k0"]);
  expect(problemIn(app)).toMatchObject({ T: 0.5, writtenAs: { T: "constructor/9" } });
});

test("a cycle is named, and the last good problem stays", () => {
  const app = editing("example=barrier&v=2", { T: "V0/9" });
  app.editDraft(withRow(draftIn(app), "V0", { value: "2*T" }));
  app.applyDraft();
  expect(faultsIn(app).T?.message).toContain("T → V0 → T");
  expect(problemIn(app).T).toBe(0.5);
});

test("an example that is opened and left alone stays that example, and a changed value is all that its link adds", () => {
  const app = editing("example=barrier&v=2");
  expect(app.currentLink()).toMatch(/#example=barrier&v=2$/);
  app.editDraft(withRow(draftIn(app), "V0", { value: "7" }));
  app.applyDraft();
  expect(app.useExperiment.getState().given.problem).toEqual({ parameters: { V0: 7 } });
});

test("going to the other form and straight back gives the text as it was typed", () => {
  const app = editing("example=soliton&v=2", { terminal: "np.exp(-x**2)" });
  const typed = draftIn(app);
  app.switchForm("forward");
  app.applyDraft();
  expect(problemIn(app).initial).toBeDefined();
  app.switchForm("paper");
  expect(draftIn(app)).toEqual(typed);
});

test("unfinished text is still there after the editor is closed and a number is changed on the panel", () => {
  const app = editing("example=soliton&v=2", { terminal: "exp(-x^2+" });
  app.closeEditor();
  app.setField("T", 0.25);
  app.openEditor();
  expect(draftIn(app)).toMatchObject({ terminal: "exp(-x^2+", T: "0.25" });
});

test("a change of form cannot hide a doubt about a spelling", () => {
  const app = editing("example=soliton&v=2", { driver: "i*Dx(u)" });
  app.switchForm("forward");
  app.applyDraft();
  expect(app.useExperiment.getState().resolved.doubts).toEqual([expect.stringContaining("Dx")]);
  expect(app.useNotices.getState().notices.at(-1)?.text).toContain("cannot be rewritten");
});

const versionIn = (app: Visit): number => app.useExperiment.getState().resolved.experiment.version;

test.each([
  [2, { terminal: "max(sech(x), 0.5)" }, 2],
  [1, { boundary: "periodic" }, 2],
  [1, { equation: "heat" }, 3],
  [2, { terminal: "normcdf(x)*sech(x)" }, 3],
  [2, { T: "normcdf(0)" }, 3],
] as const)("from version %i, %o needs version %i", (from, change, to) => {
  const app = editing(`terminal=sech(x)&v=${from}`, change);
  expect(faultsIn(app)).toEqual({});
  expect(versionIn(app)).toBe(to);
});

test("a forward heat problem's driver is set aside for a wave, and comes back", () => {
  const app = editing("initial=sech(x)&v=2", { equation: "heat", driver: "-u*u_x" });
  expect(problemIn(app)).toMatchObject({ equation: "heat", driver: "-u*u_x" });
  app.editDraft({ equation: "schrodinger" });
  app.applyDraft();
  expect(problemIn(app).equation).toBe("schrodinger");
  expect(problemIn(app).driver).toBeUndefined();
  app.switchForm("paper");
  app.editDraft({ equation: "heat" });
  app.applyDraft();
  expect(problemIn(app)).toMatchObject({ initial: "sech(x)", driver: "-u*u_x" });
});

test("a heat problem keeps a driver that reads Z in its forward form", () => {
  const app = editing("terminal=sech(x)&v=3", { equation: "heat", driver: "t*u*Z" });
  app.switchForm("forward");
  app.applyDraft();
  expect(problemIn(app)).toMatchObject({ initial: "sech(x)", driver: "(T-t)*u*Z", potential: "0" });
});

test("λ may be a formula, and is refused at its own box", () => {
  const app = editing("terminal=sech(x)&v=3", { equation: "between", lambda: "lambda/4" });
  expect(faultsIn(app).equation?.unknownName).toBe("lambda");
  app.editDraft(withParameter(draftIn(app), "lambda"));
  app.applyDraft();
  expect(problemIn(app).equation).toBe(0.25);
  app.editDraft({ lambda: "2*lambda" });
  app.applyDraft();
  expect(Object.keys(faultsIn(app))).toEqual(["equation"]);
  app.editDraft({ lambda: "1-lambda", driver: "Z" });
  app.applyDraft();
  expect(problemIn(app)).toMatchObject({ equation: 0, driver: "Z" });
});
