import type { TaskName, Tasks } from "./tasks.ts";

/** For the tasks that report progress first, how to tell the event that their reader is waiting for. */
const RESULTS: { [Name in TaskName]?: (event: Tasks[Name]["event"]) => boolean } = {
  run: ({ kind }) => kind === "finished",
  // A problem with no reference ends with the key present and its value undefined.
  reference: (event) => "curves" in event,
  recordStep: ({ history }) => history !== undefined,
  levels: (levels) => levels !== undefined,
  pathMeans: (means) => means !== undefined,
  traceRun: (decomposition) => decomposition !== undefined,
};

/** May a task end after this event? Any event of a task that is not listed counts. */
export function isResult<Name extends TaskName>(name: Name, event: Tasks[Name]["event"]): boolean {
  return RESULTS[name]?.(event) ?? true;
}
