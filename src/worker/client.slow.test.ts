import { getEventListeners } from "node:events";
import { expose } from "comlink";
import { afterEach, expect, test, vi } from "vitest";
import { SolverWorker, TaskError } from "./client.ts";

const FINISHED = { kind: "finished", results: {} };
const ending = (...events) => ({ pull: async () => ({ events, done: true }) });
const refuse = async () => {
  throw new Error("no such chunk");
};
const never = () => new Promise(() => {});

let started;
const worker = new SolverWorker(() => new Worker());

/** Each new Worker answers with the next of these hosts, over a real message channel. */
function stageWorkers(...hosts) {
  started = [];
  vi.stubGlobal("Worker", function () {
    const { port1, port2 } = new MessageChannel();
    expose({ open() {}, close() {}, ping() {}, ...hosts[started.length] }, port2);
    started.push(port1);
    return Object.assign(port1, { terminate: () => port1.close() });
  });
}

async function read(task) {
  const all = [];
  for await (const events of task) all.push(...events);
  return all;
}

async function expectFault(task, message) {
  const error = await read(task).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TaskError);
  expect(error.failure).toEqual({ cause: "fault", message });
}

afterEach(() => {
  worker.dispose();
  vi.unstubAllGlobals();
});

const FAULTS = [
  ["a stream with no events", ending(), "the worker ended without a result"],
  ["a pull that rejects", { pull: refuse }, "the worker failed (no such chunk)"],
  ["an open that rejects", { open: refuse, pull: never }, "the worker failed (no such chunk)"],
];

test.each(FAULTS)("%s is a fault, and the next task gets a new worker", async (_, host, message) => {
  stageWorkers(host, ending(FINISHED));
  await expectFault(
    worker.start("run", {}, () => 3),
    message,
  );
  expect(await read(worker.start("run", {}))).toEqual([FINISHED]);
  expect(started).toHaveLength(2);
});

test.each([
  ["run", { kind: "checking" }, FINISHED],
  ["reference", {}, { curves: undefined }],
  ["recordStep", { fraction: 0.5 }, { fraction: 1, history: [] }],
  ["traceRun", undefined, { times: [] }],
])("%s may end after its result, but not after progress alone", async (name, progress, result) => {
  stageWorkers(ending(progress), ending(progress, result));
  await expectFault(worker.start(name, {}), "the worker ended without a result");
  expect(await read(worker.start(name, {}))).toEqual([progress, result]);
});

test("a worker that cannot be made is a fault", async () => {
  vi.stubGlobal("Worker", function () {
    throw new Error("forbidden");
  });
  await expectFault(worker.start("run", {}), "the worker failed (forbidden)");
});

test("a reply that cannot be read is a fault", async () => {
  const pull = () => {
    started[0].dispatchEvent(new Event("messageerror"));
    return never();
  };
  stageWorkers({ pull });
  await expectFault(worker.start("run", {}), "the worker stopped");
});

test("a cancelled task ends with no result and no fault", async () => {
  const task = worker.start("run", {});
  const pull = () => {
    task.cancel();
    return never();
  };
  stageWorkers({ pull });
  expect(await read(task)).toEqual([]);
});

test("a failure that the host reports keeps its cause", async () => {
  const failure = { cause: "input", message: "bad" };
  stageWorkers({ pull: async () => ({ events: [], done: true, failure }) });
  await expect(read(worker.start("run", {}))).rejects.toMatchObject({ failure });
});

test("a stopped worker keeps no listener that would hold it in memory", async () => {
  const listeners = () =>
    ["message", "messageerror", "error"].flatMap((type) => getEventListeners(started[0], type));
  stageWorkers(ending(FINISHED));
  await read(worker.start("run", {}));
  expect(listeners()).toHaveLength(3);
  worker.dispose();
  expect(listeners()).toEqual([]);
});
