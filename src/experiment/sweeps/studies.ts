import { range } from "../../numerics/vectors.ts";
import { findExample } from "../../problem/examples/examples.ts";
import { GATED } from "../../solver/gated/method.ts";
import type { Experiment } from "../experiment.ts";
import { withSolver } from "../solver-choice.ts";
import { beyondVersion } from "../versions/versions.ts";
import type { Question } from "./question.ts";
import { planRace } from "./race.ts";
import { STUDY_TITLES, type StudyName } from "./study-titles.ts";
import type { Sweep } from "./sweep.ts";

export interface Study {
  title: string;
  question: string;
  /** For a study of many problems. Costing it means analysing them all, so that waits until it is chosen. */
  roughCost?: string;
  /** Its runs, given the experiment on the Solve screen. */
  sweeps(current: Experiment): Sweep[];
}

/** The gated network on the current example with its settings, if it is one of the paper's, and otherwise on the paper's first. */
function onPaperExample(current: Experiment): Experiment {
  const fits = findExample(current.example)?.paper && !current.problem;
  return fits
    ? withSolver(current, GATED)
    : { version: current.version, example: "plane-wave", backend: current.backend };
}

/** Slopes are fitted from this M on, where the leading term of the error has taken over. */
export const FITTED_FROM = 32;
const SCHEMES = ["paper", "symmetric"];
/** A short step moves u less, so it gets fewer iterations and a lower rate. */
const TRAINED = [
  { steps: 2, iterations: 400, learningRate: 1e-3 },
  { steps: 8, iterations: 400, learningRate: 1e-3 },
  { steps: 32, iterations: 100, learningRate: 5e-4 },
  { steps: 128, iterations: 40, learningRate: 2e-4 },
];

/** Example 3 varies along one direction whatever d is, and the springs along all of them. Version 1 has no springs. */
function springSweeps({ version, backend }: Experiment): Sweep[] {
  if (beyondVersion({ version, example: "springs" })) return [];
  const solvers: Experiment[] = [{ network: "pooled" }, { method: "adam", backend }];
  return solvers.map((solver) => ({
    experiment: { version, example: "springs", ...solver },
    vary: { dimension: [2, 4, 8, 16, 48, 100, 200] },
    seeds: 1,
  }));
}

/** From a tenth of the packet's energy, 4.75, to twice it. */
const BARRIER_HEIGHTS = range(20).map((n) => (n + 1) / 2);
/** Within 0.01% on the example. With M given, no run spends time measuring it. */
const QUICK_AND_CLOSE: Experiment = { method: "least-squares", order: "fourth", steps: 100 };
/** The barrier stands at x = 0. */
export const PAST_THE_BARRIER: Question = { result: "share", marker: 0 };

export const STUDIES = {
  tunnelling: {
    title: STUDY_TITLES.tunnelling,
    question: "How much of a packet gets through, as the barrier V0 rises?",
    roughCost: "a few seconds",
    // The first version with parameters. A later one would change what its link means.
    sweeps: () => [
      {
        experiment: { version: 2, example: "barrier", ...QUICK_AND_CLOSE },
        vary: { V0: BARRIER_HEIGHTS },
        seeds: 1,
      },
    ],
  },
  race: {
    title: STUDY_TITLES.race,
    question: "Every solver on this problem: which gets closest, and how soon?",
    sweeps: (current) => planRace(current).entrants.map((experiment) => ({ experiment, vary: {}, seeds: 1 })),
  },
  tables: {
    title: STUDY_TITLES.tables,
    question: "Ten seeds of an example, beside the published mean and deviation.",
    sweeps: (current) => [{ experiment: onPaperExample(current), vary: {}, seeds: 10 }],
  },
  convergence: {
    title: STUDY_TITLES.convergence,
    question: "How does the error fall with Δt, and where does training take over?",
    sweeps: ({ version, backend }) => [
      {
        experiment: { version, example: "soliton", method: "least-squares" },
        vary: { scheme: SCHEMES, steps: [2, 4, 8, 16, 32, 64, 128, 256, 512] },
        seeds: 1,
      },
      ...TRAINED.map((settings) => ({
        experiment: { version, example: "soliton", backend, ...settings },
        vary: { scheme: SCHEMES },
        seeds: 1,
      })),
    ],
  },
  dimension: {
    title: STUDY_TITLES.dimension,
    question: "How do the error and the time grow, from 1 to 200 dimensions?",
    roughCost: "minutes",
    sweeps: ({ version, backend }) => [
      {
        experiment: { version, example: "plane-wave-48d", backend },
        vary: { dimension: [1, 2, 4, 8, 16, 48, 100] },
        seeds: 1,
      },
      ...springSweeps({ version, backend }),
    ],
  },
  architecture: {
    title: STUDY_TITLES.architecture,
    question: "Does the paper’s gated blend beat either branch alone?",
    sweeps: (current) => [
      { experiment: onPaperExample(current), vary: { branches: ["both", "tanh", "sine"] }, seeds: 3 },
    ],
  },
} satisfies Record<StudyName, Study>;
