// What `import … from "backwave"` gives. Once released, each of these keeps working.
export type { Experiment, FullExperiment } from "./experiment/experiment.ts";
export type { Frame, Results } from "./experiment/results.ts";
export { InputError, type Problem } from "./problem/problem.ts";
export type { RunEvent } from "./run/events.ts";
export { solve, type SolveOptions } from "./run/solve.ts";
export { DivergenceError } from "./solver/walk.ts";
