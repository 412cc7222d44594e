// Which solver version 3 takes for a wave, where an experiment does not say: a network only where it will be quick.
import { equationKeys } from "../../problem/problem.ts";
import { asksForGated } from "./v2-solver.ts";
import type { Context } from "./version.ts";

/** Along one direction and along two. Within these, packets take a few seconds. */
const QUICK = [
  { lumps: 7, turning: 25 },
  { lumps: 1, turning: 5 },
];

/** An example keeps its solver while its formulas stay, so that no slider changes it. The paper's always do. */
function keepsSolver({ example, problem }: Context): boolean {
  if (!example) return false;
  const original = { ...example.problem, ...example.withParameters };
  return Boolean(example.paper) || equationKeys(problem).every((key) => problem[key] === original[key]);
}

/** It is decided from the problem and never from a clock, so that a link means the same on every machine. */
export function prefersExactFit(context: Context, newExamples: string[]): boolean {
  const { given, analysis } = context;
  const { directions, lumps, turning } = analysis;
  const asksForNetwork = given.method ?? given.mostUnits ?? given.rounds ?? asksForGated(given);
  if (!directions || asksForNetwork !== false) return false;
  // The examples of versions 1 and 2 show networks.
  if (keepsSolver(context)) return newExamples.some((id) => id === context.example?.id);
  const quick = QUICK.at(directions - 1);
  return !quick || lumps > quick.lumps || turning > quick.turning;
}
