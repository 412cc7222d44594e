// A parameter's slider. While it moves, a quick answer is drawn, and the experiment changes once it rests.
import { create } from "zustand";
import type { Experiment, FullExperiment } from "../../experiment/experiment.ts";
import { asWritten } from "../../experiment/problems/numbers.ts";
import { mergeParameters } from "../../experiment/problems/parameters.ts";
import { resolveExperiment, type Resolved } from "../../experiment/resolve.ts";
import type { Frame } from "../../experiment/results.ts";
import { same } from "../../experiment/same.ts";
import { range } from "../../numerics/vectors.ts";
import { hasTrueExact } from "../../problem/analysis/analysis.ts";
import { InputError, type Quantity } from "../../problem/problem.ts";
import { methodOf } from "../../solver/methods.ts";
import { TaskError } from "../../worker/client.ts";
import type { Notices } from "../page/notices.ts";
import { isWalked, type RunPart } from "../run/run.ts";
import type { Services, Timer } from "../services.ts";
import type { Store } from "../store.ts";
import { quantityText } from "./draft.ts";
import type { Editor } from "./editor.ts";
import type { ExperimentPart } from "./experiment.ts";
import { previewOf, previewSteps, type Preview } from "./preview.ts";

/** Longer than the gap between two moves of a drag, or between two repeats of a held key. */
const REST_MS = 300;
/** A sketch younger than this is left to finish, or a steady drag would cancel every one. */
const PATIENCE_MS = 600;
/** About the width of a drawn line. */
const SKETCH_SETTINGS = { method: "least-squares", scheme: "symmetric", tolerance: 0.03 } as const;

interface SlidingState {
  /** The experiment under a slider that has not yet come to rest. */
  trial?: Resolved;
  /** What the plots show in place of the run, until a run of this problem begins. */
  sketch?: { experiment: FullExperiment; preview: Preview };
  /** Is a newer sketch being worked out? */
  sketching: boolean;
}

export interface Sliding {
  useSliding: Store<SlidingState>;
  slideParameter(name: string, value: Quantity): void;
  /** Give the experiment the slider's value without waiting, as Run must. */
  settleSlider(): void;
}

const sameProblem = (a: FullExperiment | undefined, b: FullExperiment): boolean =>
  same(a?.problem, b.problem);

function withValue(given: Experiment, name: string, value: Quantity): Experiment {
  const problem = asWritten(given.problem ?? {});
  return {
    ...given,
    problem: { ...problem, parameters: mergeParameters(problem.parameters, { [name]: value }) },
  };
}

export function createSliding(app: Services & Notices & ExperimentPart & RunPart & Editor): Sliding {
  const { clock, report, useExperiment, adjustExperiment, useRun, pauseRun, applyDraft, noteParameter } = app;

  const useSliding = create<SlidingState>(() => ({ sketching: false }));

  const worker = app.createWorker();
  let moved: { name: string; value: Quantity; timer: Timer } | undefined;
  let underWay: { cancel(): void; patience: Timer; overdue: boolean } | undefined;
  let waiting: Resolved | undefined;
  /** Measuring M takes most of a sketch's time, so a moving slider borrows the last M that was measured. */
  let measured: Pick<FullExperiment, "steps" | "order"> | undefined;
  let borrowed = false;

  function slideParameter(name: string, value: Quantity): void {
    if (moved?.name !== name) settleSlider();
    applyDraft();
    let trial: Resolved;
    try {
      trial = resolveExperiment(withValue(useExperiment.getState().given, name, value));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return report("setting", [`${name} cannot be ${quantityText(value)}. ${error.message}`]);
    }
    // Networks that went on training out of sight would only slow the sketches.
    if (isWalked(useRun.getState().origin)) pauseRun();
    clock.clearTimeout(moved?.timer);
    moved = { name, value, timer: clock.setTimeout(settleSlider, REST_MS) };
    useSliding.setState({ trial });
    requestSketch(trial);
  }

  function settleSlider(): void {
    if (!moved) return;
    const { name, value, timer } = moved;
    clock.clearTimeout(timer);
    adjustExperiment(withValue(useExperiment.getState().given, name, value));
    moved = undefined;
    noteParameter(name, quantityText(value));
    useSliding.setState({ trial: undefined });
    // The exact fit is being solved again by now. With networks the sketch stays, so it gets an M of its own.
    const { resolved } = useExperiment.getState();
    if (borrowed && methodOf(resolved.experiment).trains) requestSketch(resolved);
    giveWayToRun();
  }

  function requestSketch(resolved: Resolved): void {
    waiting = resolved;
    if (!underWay || underWay.overdue) void sketchNext();
  }

  function stopSketch(): void {
    underWay?.cancel();
    clock.clearTimeout(underWay?.patience);
    underWay = undefined;
  }

  async function sketchNext(): Promise<void> {
    stopSketch();
    if (!waiting) return useSliding.setState({ sketching: false });
    const { experiment, analysis } = waiting;
    const { version, problem } = experiment;
    waiting = undefined;
    if (hasTrueExact(problem) || methodOf(SKETCH_SETTINGS).objection(analysis))
      return useSliding.setState({ sketch: { experiment, preview: previewOf(problem) }, sketching: false });

    borrowed = moved !== undefined && measured !== undefined;
    const settings = { ...SKETCH_SETTINGS, ...(borrowed && measured) };
    const task = worker.start("run", { experiment: { version, problem, ...settings } });
    const losePatience = (): void => {
      own.overdue = true;
      if (waiting) void sketchNext();
    };
    const own = {
      cancel: task.cancel,
      overdue: false,
      patience: clock.setTimeout(losePatience, PATIENCE_MS),
    };
    underWay = own;
    useSliding.setState({ sketching: true });
    const frames: Frame[] = [];
    try {
      for await (const events of task) {
        for (const event of events) {
          if (event.kind === "frame") frames.push(event.frame);
          if (event.kind === "chosen")
            measured = { steps: event.experiment.steps, order: event.experiment.order };
        }
        // What is left of the run would only check the answer.
        if (frames.at(-1)?.j === 0) break;
      }
    } catch (error) {
      // The given wave is drawn alone. The run itself reports whatever is wrong.
      if (!(error instanceof TaskError)) throw error;
    }
    if (underWay !== own) return;
    useSliding.setState({
      sketch: { experiment, preview: previewOf(problem, evenlySpaced(frames, previewSteps(experiment))) },
    });
    void sketchNext();
  }

  function clear(): void {
    stopSketch();
    waiting = undefined;
    measured = undefined;
    borrowed = false;
    useSliding.setState({ sketch: undefined, sketching: false });
  }

  function giveWayToRun(): void {
    const { sketch, sketching } = useSliding.getState();
    const { experiment } = useExperiment.getState().resolved;
    if ((sketch || sketching) && !moved && sameProblem(useRun.getState().record?.experiment, experiment))
      clear();
  }

  useRun.subscribe(giveWayToRun);

  useExperiment.subscribe(({ change, resolved }, before) => {
    if (change === "opened") {
      clock.clearTimeout(moved?.timer);
      moved = undefined;
      useSliding.setState({ trial: undefined });
      return clear();
    }
    const { sketch, sketching } = useSliding.getState();
    if (moved || !(sketch || sketching)) return;
    // A sketch that is on show follows the editor and the panel too.
    if (sameProblem(before.resolved.experiment, resolved.experiment)) return;
    requestSketch(resolved);
  });

  return { useSliding, slideParameter, settleSlider };
}

/** A whole walk's frames, at the preview's times. */
function evenlySpaced(frames: Frame[], steps: number): Preview["reference"] {
  if (frames.at(-1)?.j !== 0) return undefined;
  const at = (j: number): Frame => frames.find((frame) => frame.j <= j) as Frame;
  const curves = range(steps + 1).map((n) => at(Math.round((n * frames[0].j) / steps)).estimate);
  return { kind: "sketch", curves };
}
