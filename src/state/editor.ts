// The open editor. Its draft becomes the experiment's problem whenever it is whole and valid.
import { create } from "zustand";
import type { Experiment } from "../experiment/experiment.ts";
import { FormulaError } from "../formula/error.ts";
import { parse } from "../formula/parse.ts";
import { print } from "../formula/print.ts";
import { analyse } from "../problem/analysis/analysis.ts";
import { ProblemError } from "../problem/analysis/check.ts";
import type { FormulaKey } from "../problem/equation.ts";
import { findExample, type Example } from "../problem/examples/examples.ts";
import { withForcing } from "../problem/forcing.ts";
import { InputError, type Problem } from "../problem/problem.ts";
import { methodOf } from "../solver/methods.ts";
import { inForm, problemOf, type Draft, type Form, type TextKey } from "./draft.ts";
import { adjustExperiment, useExperiment } from "./experiment.ts";
import { report } from "./notices.ts";

interface EditorState {
  draft?: Draft;
  /** A formula that reads well but cannot be used, such as one with a pole. */
  fault?: { key: TextKey; error: FormulaError };
  /** What is wrong with the exact solution. */
  exactNote?: string;
}

export const useEditor = create<EditorState>(() => ({}));

const APPLY_AFTER_MS = 250;
let timer: ReturnType<typeof setTimeout> | undefined;
/** Did the exact solution come with the example? Then it is dropped once it no longer fits. */
let exactIsInherited = false;
let opened: Example | undefined;

export function openEditor(): void {
  const { problem, example } = useExperiment.getState().resolved.experiment;
  opened = findExample(example);
  exactIsInherited = problem.exact !== undefined && problem.exact === opened?.problem.exact;
  const draft: Draft = { exact: "", ...problem, initial: "", potential: "", coupling: "", form: "terminal" };
  useEditor.setState({ draft, exactNote: useExperiment.getState().resolved.analysis.exactFault }, true);
}

export function closeEditor(): void {
  applyDraft();
  useEditor.setState({}, true);
}

export function editDraft(change: Partial<Draft>): void {
  if ("exact" in change) exactIsInherited = false;
  useEditor.setState(({ draft }) => ({ draft: draft && { ...draft, ...change }, fault: undefined }));
  clearTimeout(timer);
  timer = setTimeout(applyDraft, APPLY_AFTER_MS);
}

/** Write the same equation in the other form. */
export function switchForm(form: Form): void {
  const { draft } = useEditor.getState();
  const problem = draft && problemOf(draft);
  if (!draft || !problem)
    return report("editor", [
      "Mend the underlined formula first, so that it can be rewritten in the other form.",
    ]);
  const rewritten = inForm(form, { ...draft, exact: "", ...problem, form: "terminal" });
  const refusal =
    "This driver is not of the form −Vu − g|u|²u. Set f to 0 to start the physicist’s form afresh.";
  report("editor", [], rewritten ? [] : [refusal]);
  if (rewritten) useEditor.setState({ draft: rewritten });
}

/** Change G and f so that the typed function solves the equation. */
export function deriveForcing(): void {
  const { draft } = useEditor.getState();
  const problem = draft && problemOf(draft);
  try {
    if (problem?.exact) editDraft({ ...withForcing(problem), form: "terminal" });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    report("editor", [error.message]);
  }
}

/** Apply what was typed without waiting, as Run must. */
export function applyDraft(): void {
  if (timer === undefined) return;
  clearTimeout(timer);
  timer = undefined;
  const { draft } = useEditor.getState();
  const problem = draft && problemOf(draft);
  if (!draft || !problem) return;
  try {
    let exactNote = analyse(problem).exactFault;
    if (exactNote && exactIsInherited) {
      delete problem.exact;
      exactNote = "The example’s exact solution does not fit this equation, so it is not used.";
    }
    useEditor.setState({ exactNote });
    adjustExperiment(experimentOf(problem));
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    if (error.key === "exact" && exactIsInherited) return editDraft({ exact: "" });
    const key =
      draft.form === "terminal"
        ? error.key
        : ({ terminal: "initial", driver: "potential", exact: "exact" } as const)[error.key];
    useEditor.setState({
      fault: { key, error: new FormulaError(error.fault.message, { start: 0, end: draft[key].length }) },
    });
  }
}

/** The example that was opened, for as long as its formulas stand. Otherwise the settings are chosen afresh. */
function experimentOf(problem: Problem): Experiment {
  const { given, resolved } = useExperiment.getState();
  const settings = { ...given, example: undefined, problem: undefined };
  const original = opened?.problem;
  const reading = (of: Problem, key: FormulaKey): string =>
    print(parse(of[key] ?? "", { dimension: problem.dimension, allowsU: true }));
  const unchanged = (key: FormulaKey): boolean =>
    original?.dimension === problem.dimension
      ? reading(original, key) === reading(problem, key)
      : original?.[key] === problem[key];
  if (original && unchanged("terminal") && unchanged("driver")) {
    const own = {
      ...problem,
      terminal: original.terminal,
      driver: original.driver,
      exact: exactIsInherited ? original.exact : (problem.exact ?? ""),
    };
    const changes = Object.entries(own).filter(
      ([key, value]) => String(value ?? "") !== String(original[key as keyof Problem] ?? ""),
    );
    return {
      ...settings,
      example: opened?.id,
      problem: changes.length > 0 ? Object.fromEntries(changes) : undefined,
    };
  }
  // A method that follows each keystroke stays, if it can take the new problem.
  const method = methodOf(resolved.experiment);
  const stays = !method.trains && !method.objection(analyse(problem));
  return { ...settings, problem, method: stays ? method.name : undefined };
}

// Another experiment replaces what was being edited.
useExperiment.subscribe(({ change }) => {
  if (change !== "opened") return;
  clearTimeout(timer);
  timer = undefined;
  useEditor.setState({}, true);
});
