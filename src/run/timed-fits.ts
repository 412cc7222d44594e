import type { FitCache } from "../solver/fit-cache.ts";

export interface TimedFits {
  fits?: FitCache;
  /** What the fit that this run reused took to make. */
  savedSeconds(): number | undefined;
}

/** One run's use of a cache. A fit is timed on the run's own clock, from when it is looked for until it is kept. */
export function timeFits(cache: FitCache | undefined, clock: () => number): TimedFits {
  let saved: number | undefined;
  if (!cache) return { savedSeconds: () => undefined };
  const fits: FitCache = (key) => {
    const slot = cache(key);
    const start = clock();
    return {
      recall() {
        const fit = slot.recall();
        saved = fit?.seconds ?? saved;
        return fit;
      },
      keep: (fit) => slot.keep({ ...fit, seconds: clock() - start }),
    };
  };
  return { fits, savedSeconds: () => saved };
}
