import type { ComponentType, ReactNode } from "react";
import type { Experiment } from "../../experiment/experiment.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { InputError, type Problem } from "../../problem/problem.ts";

/** One idea, a few sentences, one live figure and one thing to try. */
export interface Lesson {
  title: string;
  text: ReactNode;
  LiveFigure: ComponentType;
  tryThis: string;
  /** What "Open in Solve" opens. */
  experiment: Experiment;
}

export function exampleProblem(example: string): Problem {
  const found = findExample(example);
  if (!found) throw new InputError(`There is no example ${example}.`);
  return found.problem;
}
