import type { ComponentType, ReactNode } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { InputError, type Problem } from "../../problem/problem.ts";

/** A scene is what a lesson's controls and beats can change in its figure. */
export interface FigureProps<Scene> {
  scene: Scene;
  set(change: Partial<Scene>): void;
  /** Has this been revealed? Charts ask for themselves. */
  shows(name: string): boolean;
  /** Changes with each beat and each answer, so that a film can begin again. */
  cue: string;
}

/** One sentence, and one change in the figure. */
export interface Beat<Scene> {
  say: ReactNode;
  set?: Partial<Scene>;
  /** Names of plots, of curves, or "readout". They are withheld until this beat. */
  reveal?: string[];
}

/** One idea in a few beats, on one live figure, and then one thing to predict. */
export interface Lesson<Scene = object> {
  title: string;
  LiveFigure: ComponentType<FigureProps<Scene>>;
  opening: Scene;
  beats: Beat<Scene>[];
  question: string;
  answer: string;
  /** The change to the last beat's scene that shows the answer. */
  answerScene: Partial<Scene>;
  /** What "Open in Solve" opens. */
  experiment: Experiment;
}

export const sceneAt = ({ opening, beats }: Lesson, beat: number): object =>
  beats.slice(0, beat + 1).reduce((scene, { set }) => ({ ...scene, ...set }), opening);

export const withheldAt = ({ beats }: Lesson, beat: number): string[] =>
  beats.slice(beat + 1).flatMap(({ reveal = [] }) => reveal);

export function exampleProblem(example: string): Problem {
  const found = findExample(example);
  if (!found) throw new InputError(`There is no example ${example}.`);
  return found.problem;
}
