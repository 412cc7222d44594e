// Every solver on one problem, each at a few levels of effort.
import { METHODS, type AnyMethod } from "../../solver/methods.ts";
import type { Experiment } from "../experiment.ts";
import { MethodError, resolveExperiment } from "../resolve.ts";
import { reads, withSolver } from "../solver-choice.ts";
import { versionOfRace } from "../versions/versions.ts";
import { expectedSeconds } from "./expected-seconds.ts";

const PRESETS: Experiment[] = [{ preset: "quick" }, { preset: "precise" }];
/** The usual tolerance, and about a factor of four to each side. Only the symmetric scheme reaches them quickly. */
const TOLERANCES: Experiment[] = [0.02, 0.005, 0.001].map((tolerance) => ({
  tolerance,
  scheme: "symmetric",
}));
/** A solver always runs once. It runs again only where that is expected to take less than this. */
const MOST_SECONDS_AGAIN = 30;

export interface Race {
  /** The quickest first. Among equals, each solver has a turn before any has another. */
  entrants: Experiment[];
  refusals: { solver: AnyMethod; reason: string }[];
}

const nameInLink = ({ name, network }: AnyMethod): string => network ?? name;

/** `without` lists the solvers that a race leaves out, as in "adam,pooled". */
export const sitsOut = (without: string, solver: AnyMethod): boolean =>
  without.split(",").includes(nameInLink(solver));

/** That list, with one solver moved into it or out of it. */
export const toggledIn = (without: string, solver: AnyMethod): string =>
  METHODS.filter((entry) => sitsOut(without, entry) !== (entry === solver))
    .map(nameInLink)
    .join();

/** Only the problem is taken from `current`, so that no solver runs on settings that were tuned for another. */
export function planRace(current: Experiment): Race {
  const { example, problem, ignored, backend } = current;
  const timed: { entrant: Experiment; level: number; seconds: number }[] = [];
  const refusals: Race["refusals"] = [];
  for (const solver of METHODS) {
    const posed = { version: versionOfRace(current), example, problem, ignored };
    const base = withSolver(reads(solver, "backend") ? { ...posed, backend } : posed, solver);
    try {
      const levels = (reads(solver, "preset") ? PRESETS : TOLERANCES).map((effort, level) => {
        const entrant = { ...base, ...effort };
        return { entrant, level, seconds: expectedSeconds(resolveExperiment(entrant)) };
      });
      timed.push(...levels.filter(({ level, seconds }) => level === 0 || seconds < MOST_SECONDS_AGAIN));
    } catch (error) {
      if (!(error instanceof MethodError)) throw error;
      refusals.push({ solver, reason: error.message });
    }
  }
  return {
    entrants: timed.sort((a, b) => a.seconds - b.seconds || a.level - b.level).map(({ entrant }) => entrant),
    refusals,
  };
}
