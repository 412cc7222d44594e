// Runs that differ only in how they take their time steps share a first fit to G. Whoever holds a cache and hands
// it to each run gets that reuse. A run that is handed none, as in a benchmark, always makes its own fit.

export interface FirstFit {
  /** As Adam left them. */
  trained: Float32Array;
  /** What the walk starts from: the same, unless the last layer is solved. */
  weights: Float32Array;
  /** One for each iteration. */
  losses: Float32Array;
  /** How long it took, if the run that made it kept time. */
  seconds?: number;
}

/** A sweep comes back to a fit after each value of its other setting, or each seed. */
export const MOST_FITS = 16;
/** Small beside a worker's own memory. A usual fit takes some tens of kB. */
export const MOST_FIT_BYTES = 2 ** 25;

/** The place in a cache for one fit. */
export interface FitSlot {
  recall(): FirstFit | undefined;
  keep(fit: FirstFit): void;
}

export type FitCache = (key: string) => FitSlot;

const bytesOf = ([key, { trained, weights, losses }]: [string, FirstFit]): number =>
  2 * key.length + trained.byteLength + weights.byteLength + losses.byteLength;

/** Fits are copied in and out, since a run hands its arrays on. The one that was used longest ago goes first. */
export function createFitCache(): FitCache {
  const fits = new Map<string, FirstFit>();
  const isOverfull = (): boolean =>
    fits.size > MOST_FITS || [...fits].reduce((sum, entry) => sum + bytesOf(entry), 0) > MOST_FIT_BYTES;

  function makeNewest(key: string, fit: FirstFit): void {
    fits.delete(key);
    fits.set(key, fit);
  }

  return (key) => ({
    recall() {
      const fit = fits.get(key);
      if (fit) makeNewest(key, fit);
      return structuredClone(fit);
    },
    keep(fit) {
      if (bytesOf([key, fit]) > MOST_FIT_BYTES) return;
      makeNewest(key, structuredClone(fit));
      while (isOverfull()) fits.delete([...fits.keys()][0]);
    },
  });
}
