import { findExample } from "../problem/examples/examples.ts";
import { lambdaOf, type Problem } from "../problem/problem.ts";
import type { FullExperiment } from "./experiment.ts";

export function equationPhrase(problem: Problem): string {
  const lambda = lambdaOf(problem);
  return { 0: "heat", 1: "Schrödinger" }[lambda] ?? `λ = ${Number(lambda.toPrecision(6))}`;
}

export function titleOf({ example, problem }: FullExperiment): string {
  const given = (problem.terminal ?? problem.initial ?? "").slice(0, 40);
  const typed = lambdaOf(problem) === 1 ? given : `${given} (${equationPhrase(problem)})`;
  return findExample(example)?.title ?? typed;
}
