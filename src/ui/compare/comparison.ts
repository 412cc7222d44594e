import { createComparison } from "../../state/compare/comparison.ts";
import { createQueue } from "../../state/compare/queue.ts";
import { app } from "../app.ts";

const queue = createQueue(app);

export const { poolSize, startQueue, resumeQueue, pauseQueue, cancelQueue, clearDone, useLiveRuns } = queue;
export const { useComparison, openRow, toggleRacer } = createComparison({ ...app, ...queue });
