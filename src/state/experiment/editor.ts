// The open editor. Its draft becomes the experiment's problem whenever it is whole and valid.
import { create } from "zustand";
import { FormulaError } from "../../formula/error.ts";
import { analyse } from "../../problem/analysis/analysis.ts";
import { findExample, type Example } from "../../problem/examples/examples.ts";
import { withForcing } from "../../problem/forcing.ts";
import { ProblemError } from "../../problem/problem-error.ts";
import { InputError } from "../../problem/problem.ts";
import type { Notices } from "../page/notices.ts";
import type { Services, Timer } from "../services.ts";
import type { Store } from "../store.ts";
import { inForm, problemOf, type Draft, type Form, type TextKey } from "./draft.ts";
import { editedExperiment } from "./edited-experiment.ts";
import type { ExperimentPart } from "./experiment.ts";

interface EditorState {
  draft?: Draft;
  /** A formula that reads well but cannot be used, such as one with a pole. */
  fault?: { key: TextKey; error: FormulaError };
  /** What is wrong with the exact solution. */
  exactNote?: string;
}

const APPLY_AFTER_MS = 250;

export interface Editor {
  useEditor: Store<EditorState>;
  openEditor(): void;
  closeEditor(): void;
  editDraft(change: Partial<Draft>): void;
  /** Write the same equation in the other form. */
  switchForm(form: Form): void;
  /** Change G and f so that the typed function solves the equation. */
  deriveForcing(): void;
  /** Apply what was typed without waiting, as Run must. */
  applyDraft(): void;
}

export function createEditor(app: Services & Notices & ExperimentPart): Editor {
  const { clock } = app;
  const { report, useExperiment, adjustExperiment } = app;

  const useEditor = create<EditorState>(() => ({}));

  let timer: Timer | undefined;
  /** Did the exact solution come with the example? Then it is dropped once it no longer fits. */
  let exactIsInherited = false;
  let opened: Example | undefined;

  function openEditor(): void {
    const { problem, example } = useExperiment.getState().resolved.experiment;
    opened = findExample(example);
    exactIsInherited = problem.exact !== undefined && problem.exact === opened?.problem.exact;
    const draft: Draft = {
      exact: "",
      ...problem,
      initial: "",
      potential: "",
      coupling: "",
      form: "terminal",
    };
    useEditor.setState({ draft, exactNote: useExperiment.getState().resolved.analysis.exactFault }, true);
  }

  function closeEditor(): void {
    applyDraft();
    useEditor.setState({}, true);
  }

  function editDraft(change: Partial<Draft>): void {
    if ("exact" in change) exactIsInherited = false;
    useEditor.setState(({ draft }) => ({ draft: draft && { ...draft, ...change }, fault: undefined }));
    clock.clearTimeout(timer);
    timer = clock.setTimeout(applyDraft, APPLY_AFTER_MS);
  }

  function switchForm(form: Form): void {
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

  function deriveForcing(): void {
    const { draft } = useEditor.getState();
    const problem = draft && problemOf(draft);
    try {
      if (problem?.exact) editDraft({ ...withForcing(problem), form: "terminal" });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report("editor", [error.message]);
    }
  }

  function applyDraft(): void {
    if (timer === undefined) return;
    clock.clearTimeout(timer);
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
      adjustExperiment(editedExperiment(problem, { ...useExperiment.getState(), opened, exactIsInherited }));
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

  // Another experiment replaces what was being edited.
  useExperiment.subscribe(({ change }) => {
    if (change !== "opened") return;
    clock.clearTimeout(timer);
    timer = undefined;
    useEditor.setState({}, true);
  });

  return { useEditor, openEditor, closeEditor, editDraft, switchForm, deriveForcing, applyDraft };
}
