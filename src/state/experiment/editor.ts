// The open editor. Its draft becomes the experiment's problem whenever it is whole and valid.
import { create } from "zustand";
import { resolveProblem } from "../../experiment/problems/resolve-problem.ts";
import { same } from "../../experiment/same.ts";
import { posedBy } from "../../experiment/versions/versions.ts";
import { analyse, hasTrueExact } from "../../problem/analysis/analysis.ts";
import { findExample, type Example } from "../../problem/examples/examples.ts";
import { withForcing } from "../../problem/forcing.ts";
import { misreadingsIn } from "../../problem/formulas.ts";
import { inForwardForm, inPaperForm } from "../../problem/physicist.ts";
import { ProblemError } from "../../problem/problem-error.ts";
import { equationKeys, InputError, type PosedProblem, type Problem } from "../../problem/problem.ts";
import type { Notices } from "../page/notices.ts";
import type { Services, Timer } from "../services.ts";
import type { Store } from "../store.ts";
import { draftOf, usesStates, withRow, type Draft, type Form } from "./draft.ts";
import { editedExperiment, versionFor } from "./edited-experiment.ts";
import type { ExperimentPart } from "./experiment.ts";
import { faultOf, readDraft, type DraftReading } from "./read-draft.ts";

interface EditorState extends DraftReading {
  draft?: Draft;
  /** What is wrong with the exact solution. */
  exactNote?: string;
  /** Would it be exact if the equation were heat? */
  solvesHeat?: boolean;
}

const APPLY_AFTER_MS = 250;
const CLOSED: EditorState = { heat: false, formulas: {}, faults: {} };

export interface Editor {
  useEditor: Store<EditorState>;
  openEditor(): void;
  closeEditor(): void;
  editDraft(change: Partial<Draft>): void;
  /** Write the same equation in the other form. */
  switchForm(form: Form): void;
  /** Take up the offer that `solvesHeat` brings. */
  switchToHeat(): void;
  /** Change G and f so that the typed function solves the equation. */
  deriveForcing(): void;
  /** Apply what was typed without waiting, as Run must. */
  applyDraft(): void;
  /** Show in the draft a value that the experiment has been given by a slider. */
  noteParameter(name: string, value: string): void;
  /** The same for all of the problem's numbers and parameters, when an earlier try has come back. */
  noteNumbers(): void;
}

export function createEditor(app: Services & Notices & ExperimentPart): Editor {
  const { clock, report, useExperiment, adjustExperiment } = app;

  const useEditor = create<EditorState>(() => CLOSED);

  let timer: Timer | undefined;
  /** Did the exact solution come with the example? Then it is dropped once it no longer fits. */
  let exactIsInherited = false;
  let opened: Example | undefined;
  /** What was typed when the editor was closed, and the problem that stood then. */
  let closed: { draft: Draft; standing: Draft } | undefined;
  /** The last change of form, so that going straight back gives the text as it was typed. */
  let switched: { from: Draft; to: Draft } | undefined;

  function show(draft: Draft): void {
    useEditor.setState({
      draft,
      posed: undefined,
      ...readDraft(draft, useExperiment.getState().resolved.experiment),
    });
  }

  function openEditor(): void {
    const { experiment, analysis } = useExperiment.getState().resolved;
    const { problem, example, version } = experiment;
    const standing = draftOf(problem);
    useEditor.setState({ exactNote: analysis.exactFault, solvesHeat: analysis.solvesHeat });
    if (closed) {
      // Only the numbers that the panel has changed since then replace what was typed.
      const before = closed.standing;
      const changed = (["dimension", "nu", "T", "window"] as const).filter(
        (key) => standing[key] !== before[key],
      );
      show({ ...closed.draft, ...Object.fromEntries(changed.map((key) => [key, standing[key]])) });
      return void usable();
    }
    opened = findExample(example);
    exactIsInherited =
      problem.exact !== undefined && problem.exact === (opened && posedBy(opened, version).exact);
    show(standing);
  }

  function closeEditor(): void {
    applyDraft();
    const { draft } = useEditor.getState();
    if (draft) closed = { draft, standing: draftOf(useExperiment.getState().resolved.experiment.problem) };
    useEditor.setState(CLOSED, true);
  }

  function replaceDraft(draft: Draft): void {
    show(draft);
    clock.clearTimeout(timer);
    timer = clock.setTimeout(applyDraft, APPLY_AFTER_MS);
  }

  function editDraft(change: Partial<Draft>): void {
    const { draft } = useEditor.getState();
    if (!draft) return;
    if (change.exact !== undefined && change.exact !== draft.exact && !change.parameters)
      exactIsInherited = false;
    replaceDraft({ ...draft, ...change });
  }

  function noteParameter(name: string, value: string): void {
    const { draft } = useEditor.getState();
    if (closed) closed.draft = withRow(closed.draft, name, { value });
    if (draft) show(withRow(draft, name, { value }));
  }

  function noteNumbers(): void {
    const { parameters, dimension, nu, T, window } = draftOf(
      useExperiment.getState().resolved.experiment.problem,
    );
    for (const { name, value } of parameters) noteParameter(name, value);
    const { draft } = useEditor.getState();
    if (!draft) return;
    show({ ...draft, dimension, nu, T, window });
    usable();
  }

  const workedOut = (posed: PosedProblem): Problem => {
    const { experiment } = useExperiment.getState().resolved;
    return resolveProblem({ version: versionFor(posed, experiment), problem: posed });
  };

  /** The draft's problem, if it can be used. A fault that only working it out reveals is shown at its box. */
  function usable(): { posed: PosedProblem; problem: Problem } | undefined {
    const { posed } = useEditor.getState();
    if (!posed) return undefined;
    try {
      const problem = workedOut(posed);
      const { exactFault, solvesHeat } = analyse(problem);
      useEditor.setState({ exactNote: exactFault, solvesHeat });
      return { posed, problem };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const key = error instanceof ProblemError ? error.key : "problem";
      useEditor.setState({ faults: { [key]: faultOf(error) } });
      return undefined;
    }
  }

  /** Rewriting prints a doubtful spelling as the product that it was read as, and the doubt would be lost. */
  function refuseIfMisread(problem: Problem): boolean {
    const [doubt] = equationKeys(problem).flatMap((key) => misreadingsIn(problem, key));
    if (!doubt || hasTrueExact(problem)) return false;
    report("editor", [], [`The equation cannot be rewritten until this is settled: ${doubt}`]);
    return true;
  }

  function switchForm(form: Form): void {
    const { draft } = useEditor.getState();
    if (!draft || draft.form === form) return;
    report("editor", []);
    if (switched && same(switched.to, draft)) {
      switched = { from: draft, to: switched.from };
      return replaceDraft(switched.to);
    }
    const problem = usable()?.problem;
    if (!problem)
      return report("editor", [
        "Mend the marked box first, so that the equation can be rewritten in the other form.",
      ]);
    if (refuseIfMisread(problem)) return;
    if (draft.form === "forward" && draft.driver.trim() && problem.driver === undefined)
      return report(
        "editor",
        [],
        [
          "The paper’s form has no place for the driver that is set aside. Choose Heat first, to keep it or to clear it.",
        ],
      );
    if (usesStates(draft))
      return report("editor", [], ["Only the forward form has state(n). Write the wave out to switch form."]);
    const rewritten = form === "paper" ? inPaperForm(problem) : inForwardForm(problem);
    if (!rewritten)
      return report(
        "editor",
        [],
        ["This driver is not of the form −Vu − g|u|²u. Set f to 0 to start the forward form afresh."],
      );
    switched = { from: draft, to: { ...draftOf(rewritten), lambda: draft.lambda } };
    replaceDraft(switched.to);
  }

  function switchToHeat(): void {
    // The file or the link that brought the problem made the same offer.
    for (const topic of ["import", "link"]) report(topic, []);
    editDraft({ equation: "heat" });
  }

  function deriveForcing(): void {
    const problem = usable()?.problem;
    try {
      if (!problem?.exact || refuseIfMisread(problem)) return;
      exactIsInherited = false;
      replaceDraft(draftOf(withForcing(problem)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      report("editor", [error.message]);
    }
  }

  function applyDraft(): void {
    if (timer === undefined) return;
    clock.clearTimeout(timer);
    timer = undefined;
    const found = usable();
    const { draft, faults, exactNote } = useEditor.getState();
    // An example's exact solution must not stand in the way of another d, or of removing a parameter.
    if (draft && exactIsInherited && Object.keys(faults).join() === "exact") {
      editDraft({ exact: "" });
      return applyDraft();
    }
    if (!found) return;
    const posed = { ...found.posed };
    if (exactNote && exactIsInherited) {
      delete posed.exact;
      useEditor.setState({
        exactNote: "The example’s exact solution does not fit this equation, so it is not used.",
        solvesHeat: false,
      });
    }
    adjustExperiment(editedExperiment(posed, { ...useExperiment.getState(), opened }));
  }

  // Another experiment replaces what was being edited.
  useExperiment.subscribe(({ change }) => {
    if (change !== "opened") return;
    clock.clearTimeout(timer);
    timer = undefined;
    closed = undefined;
    switched = undefined;
    useEditor.setState(CLOSED, true);
  });

  return {
    useEditor,
    openEditor,
    closeEditor,
    editDraft,
    switchForm,
    switchToHeat,
    deriveForcing,
    applyDraft,
    noteParameter,
    noteNumbers,
  };
}
