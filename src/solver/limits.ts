/** The most time steps that a run may have. */
export const MOST_STEPS = 200_000;
