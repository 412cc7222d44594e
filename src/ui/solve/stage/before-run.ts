/** What a part that is loaded later must do before Run or Step reads the experiment. */
export const beforeRun = new Set<() => void>();
