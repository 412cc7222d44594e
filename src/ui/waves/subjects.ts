import { timeOfStep } from "../../problem/problem.ts";
import type { Curves } from "../../problem/slices.ts";
import type { Scene, Shown } from "../solve/scene.ts";
import { nameOfRole, type Role } from "./roles.ts";

/** One of the waves on show, at its own time. */
export interface Subject {
  role: Role;
  name: string;
  wave: Curves;
  t: number;
}

/** The two that are set side by side: the estimate and the reference, with the given wave in place of one that is missing. */
export function subjectsOf(scene: Scene, shown: Shown): Subject[] {
  const { problem } = scene.experiment;
  const subject = (role: Role): Subject => ({
    role,
    name: role === "reference" ? (scene.sketched ? "Preview" : "Reference") : nameOfRole(role, scene),
    wave: (role === "terminal" ? undefined : shown[role]) ?? scene.preview.terminal,
    t: role === "terminal" ? timeOfStep(problem, 1, 1) : shown.t,
  });
  const roles = (["estimate", "reference"] as const).filter((role) => shown[role]);
  return (["terminal", ...roles] as const).slice(-2).map(subject);
}

/** The estimate, or else the reference, or else the given wave. */
export const mainOf = (subjects: Subject[]): Subject =>
  subjects.find(({ role }) => role !== "terminal") ?? subjects[0];
