import { findExample } from "../problem/examples/examples.ts";
import type { FullExperiment } from "./experiment.ts";

/** Is the density drawn over x and t? */
export const showsCarpet = ({ example, problem }: FullExperiment): boolean =>
  problem.dimension === 1 && Boolean(findExample(example)?.showsCarpet);
