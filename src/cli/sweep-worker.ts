// What a thread of `backwave sweep` runs.
import { parentPort } from "node:worker_threads";
import { runJob, type Job, type Notice, type Outcome } from "./sweep-job.ts";

const post = (message: Notice | Outcome): void => parentPort?.postMessage(message);

parentPort?.on("message", (job: Job) => void runJob(job, post).then(post));
