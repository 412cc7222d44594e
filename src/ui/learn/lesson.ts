import type { ComponentType, ReactNode } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { InputError, type Problem } from "../../problem/problem.ts";

export interface FigureProps {
  /** Open in the state that answers the lesson's question. */
  answered: boolean;
}

/** One idea, a few sentences, one live figure and one thing to predict. */
export interface Lesson {
  title: string;
  text: ReactNode;
  LiveFigure: ComponentType<FigureProps>;
  question: string;
  answer: string;
  /** What "Open in Solve" opens. */
  experiment: Experiment;
}

export function exampleProblem(example: string): Problem {
  const found = findExample(example);
  if (!found) throw new InputError(`There is no example ${example}.`);
  return found.problem;
}
