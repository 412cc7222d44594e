/** A file of the app could not be fetched, most often because a newer release has replaced it. */
export class MissingFileError extends Error {}

/** Wrap each import() that a worker makes. A failed one is a bare TypeError, as many a bug is. */
export const fetched = <Module>(loading: Promise<Module>): Promise<Module> =>
  loading.catch((error) => {
    throw error instanceof TypeError ? new MissingFileError(error.message) : error;
  });
