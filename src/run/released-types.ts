// The library's types as version 1 released them. Programs read and build these, so they may not widen or narrow.
import type { Frame as AnyFrame, Results as AnyResults } from "../experiment/results.ts";
import type { Settings as AnySettings } from "../experiment/settings.ts";
import type { SliceName } from "../problem/problem.ts";
import type { Placement } from "../solver/walk.ts";
import type { RunEvent as AnyRunEvent } from "./events.ts";

/** i ∂ₜu = (ν/2) Δu + f(t, x, u) with u(T, x) = G(x). */
export interface Problem {
  dimension: number;
  nu: number;
  T: number;
  /** The half-width of what is shown. */
  window: number;
  /** G */
  terminal: string;
  /** f */
  driver: string;
  exact?: string;
  slices: SliceName[];
}

// prettier-ignore
type UnchangedSetting =
  | "preset" | "scheme" | "steps" | "iterations" | "batch" | "learningRate" | "hidden" | "branches"
  | "inputs" | "lastLayer" | "fitIterations" | "fitLearningRate" | "margin" | "seed";

interface Settings extends Pick<AnySettings, UnchangedSetting> {
  method: "adam" | "least-squares";
  network: "shared" | "paper";
  backend: "auto" | "webgpu" | "webgpu-ops" | "wasm";
}

export interface Experiment extends Partial<Settings> {
  version?: number;
  example?: string;
  problem?: Partial<Problem>;
}

export interface FullExperiment extends Settings {
  version: number;
  example?: string;
  problem: Problem;
}

export interface Frame extends Omit<AnyFrame, "weights"> {
  weights?: Float32Array;
}

type Backend = "wasm" | "webgpu" | "webgpu-ops" | "cpu";

export interface Results extends Omit<AnyResults, "experiment" | "backend"> {
  backend: Backend;
  experiment: FullExperiment;
}

export type RunEvent =
  | { kind: "checking" }
  | Extract<AnyRunEvent, { kind: "referenced" | "working" }>
  | ({ kind: "placed"; backend: Backend } & Omit<Placement, "backend" | "untimed">)
  | { kind: "frame"; frame: Frame }
  | { kind: "finished"; results: Results };

export interface SolveOptions {
  /** Called with progress and with every finished time step. */
  onEvent?: (event: RunEvent) => void;
}
