import { expose } from "comlink";
import { createHost } from "./host.ts";
import type { WorkerApi } from "./tasks.ts";

// A worker that is killed sends no event, but it does let go of its locks.
const lock = new Promise<string | undefined>((resolve) => {
  const name = `backwave-worker-${Math.random()}`;
  const hold = (): Promise<never> => new Promise(() => resolve(name));
  if (navigator.locks) navigator.locks.request(name, hold).catch(() => resolve(undefined));
  else resolve(undefined);
});

const api: WorkerApi = { ...createHost(), ping: () => lock };
expose(api);
