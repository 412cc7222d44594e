// Results keep the verdict of the release that made them. What is shown also heeds what has been learned since.
import type { FullExperiment } from "../experiment/experiment.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import type { Results, Verdict } from "../experiment/results.ts";
import { InputError } from "../problem/problem.ts";

const QUERY = "Check the problem";

function todayOn(experiment: FullExperiment): { doubts: string[]; exactFault?: string } {
  try {
    const { doubts, analysis } = resolveExperiment(experiment);
    return { doubts, exactFault: analysis.exactFault };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { doubts: [error.message] };
  }
}

/** No verdict is "good" while a doubt stands. */
export function reviewVerdict(verdict: Verdict, experiment: FullExperiment): Verdict {
  if (verdict.level !== "good" || todayOn(experiment).doubts.length === 0) return verdict;
  return { level: "fair", summary: `${QUERY}: its earlier verdict no longer stands.` };
}

/** Were these results' errors measured against an exact solution that fails its check? */
const usedWrongExact = ({ reference, experiment }: Results): boolean =>
  reference === "exact" && todayOn(experiment).exactFault !== undefined;

/** The results with today's doubts, and with no error that comes from a wrong exact solution. */
export function reviewed(results: Results): Results {
  const { experiment, warnings, origin, slices } = results;
  const { doubts } = todayOn(experiment);
  if (doubts.length === 0) return results;
  const verdict = reviewVerdict(results.verdict, experiment);
  const earlier =
    verdict === results.verdict ? [] : [`When it was run, the verdict was “${results.verdict.summary}”`];
  return {
    ...results,
    verdict,
    warnings: [...doubts.filter((doubt) => !warnings.includes(doubt)), ...warnings, ...earlier],
    ...(usedWrongExact(results) && {
      reference: null,
      origin: { estimate: origin.estimate, exact: null, relativeError: null, absoluteError: null },
      slices: slices.map((slice) => ({ ...slice, relativeError: null })),
    }),
  };
}
