import { createComparison } from "../../state/compare/comparison.ts";
import { createQueue } from "../../state/compare/queue.ts";
import { keepingApp } from "../keeping.ts";

const queue = createQueue(keepingApp);

export const { poolSize, startQueue, resumeQueue, pauseQueue, cancelQueue, clearDone, useLiveRuns } = queue;
export const { startUnasked, stopUnasked } = queue;
export const { useComparison, openRow, toggleRacer } = createComparison({ ...keepingApp, ...queue });
