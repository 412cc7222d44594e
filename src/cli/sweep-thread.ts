import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import type { Notice, Outcome, Runner } from "./sweep-job.ts";

function startWorker(): Worker {
  // The worker's file is beside this one, both as source and when built.
  const here = fileURLToPath(import.meta.url);
  const file = join(dirname(here), `sweep-worker${extname(here)}`);
  if (extname(here) !== ".ts") return new Worker(file);
  // A thread does not inherit tsx's loader.
  const [loader, source] = [import.meta.resolve("tsx/esm/api"), pathToFileURL(file)].map((url) =>
    JSON.stringify(url),
  );
  const code = `import(${loader}).then(({ register }) => { register(); return import(${source}); });`;
  return new Worker(code, { eval: true });
}

export interface Thread {
  /** Takes one job at a time. */
  run: Runner;
  stop(): Promise<unknown>;
}

/** Unlike a child process, a thread ends with the command, whatever ends that. */
export function startThread(worker = startWorker()): Thread {
  const death = new Promise<string>((resolve) => {
    worker.on("error", (error) => resolve(error.message));
    worker.on("exit", (code) => resolve(`exit code ${code}`));
  });
  return {
    run: (job, notify) =>
      new Promise((resolve) => {
        worker.removeAllListeners("message");
        worker.on("message", (message: Notice | Outcome) => {
          if (message.kind === "progress" || message.kind === "fit") notify(message);
          else resolve(message);
        });
        worker.postMessage(job);
        void death.then((cause) => {
          const message = `${job.label}Its worker stopped (${cause}). If memory ran out, lower --jobs.`;
          resolve({ kind: "failure", message, badInput: false });
        });
      }),
    stop: () => worker.terminate(),
  };
}
