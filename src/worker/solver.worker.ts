// WebKit evaluates a worker's entry a second time if another chunk imports it, and two hosts then answer each
// message. So this file holds nothing that a chunk could need, and loads the host with a dynamic import.
import { expose } from "comlink";
import type { WorkerApi } from "./tasks.ts";

// A worker that is killed sends no event, but it does let go of its locks.
const lock = new Promise<string | undefined>((resolve) => {
  const name = `backwave-worker-${Math.random()}`;
  const hold = (): Promise<never> => new Promise(() => resolve(name));
  if (navigator.locks) navigator.locks.request(name, hold).catch(() => resolve(undefined));
  else resolve(undefined);
});

const host = import("./host.ts").then(
  ({ createHost }) => createHost(),
  (error) => {
    throw error instanceof TypeError ? Object.assign(error, { name: "MissingFileError" }) : error;
  },
);
// A failure to load is reported by the calls below.
host.catch(() => {});

// Calls wait on one promise, so they reach the host in the order in which they came.
const api: WorkerApi = {
  open: async (name, request) => (await host).open(name, request),
  pull: async () => (await host).pull(),
  close: async () => (await host).close(),
  ping: () => lock,
};
expose(api);
