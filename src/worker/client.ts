import type { Endpoint, Remote } from "comlink";
import type { Failure } from "../run/events.ts";
import { isResult } from "./is-result.ts";
import type { Delivery, TaskName, Tasks, WorkerApi } from "./tasks.ts";

/** A worker that is slower than this to close a task is replaced. */
const CLOSE_MS = 400;
/** Where there are no locks to watch, a worker that misses this many pings, a second apart, counts as stopped. */
const MISSED_PINGS = 30;

export class TaskError extends Error {
  readonly failure: Failure;

  constructor(failure: Failure) {
    super(failure.message);
    this.failure = failure;
  }
}

const STOPPED: Failure = { cause: "fault", message: "the worker stopped" };
const NOT_LOADED: Failure = { cause: "fault", message: "the worker could not be loaded", missingFile: true };
const NO_RESULT: Failure = { cause: "fault", message: "the worker ended without a result" };

function describeRejection(error: unknown): Failure {
  const reason = error instanceof Error ? error.message : String(error);
  // Comlink passes on an error's name and not its class.
  const missingFile = error instanceof Error && error.name === "MissingFileError";
  return { cause: "fault", message: `the worker failed (${reason})`, ...(missingFile && { missingFile }) };
}

const endedBy = (failure: Failure): Delivery => ({ events: [], done: true, failure });

type Comlink = typeof import("comlink");

/** It is left out of the first paint's script. */
const loadComlink = (): Promise<Comlink> =>
  import("comlink").catch(() => {
    throw new TaskError(NOT_LOADED);
  });

interface Connection {
  worker: Worker;
  api: Remote<WorkerApi>;
  /** Removes every listener from the worker. Comlink keeps a worker for as long as one leads back to `api`. */
  listening: AbortController;
  /** Called when the worker stops unasked. */
  onExit?: (failure: Failure) => void;
}

/** The worker as Comlink sees it, with listeners that last until `signal` aborts. */
function endpointOf(worker: Worker, signal: AbortSignal): Endpoint {
  return {
    postMessage: (message, transfer = []) => worker.postMessage(message, transfer),
    addEventListener: (type, listener) => worker.addEventListener(type, listener, { signal }),
    removeEventListener: (type, listener) => worker.removeEventListener(type, listener),
  };
}

/**
 * A task in a worker. It works only while its events are being read. Unless it is cancelled, it either
 * delivers its result or throws a TaskError.
 */
export interface Task<Event> extends AsyncIterable<Event[]> {
  /** Ends the events at once, and frees the worker for its next task. */
  cancel(): void;
}

/** The page's side of one worker, which starts when it is first needed and takes one task at a time. */
export class SolverWorker {
  private comlink?: Comlink;
  private connection?: Connection;
  private current?: Task<unknown>;
  private free: Promise<unknown> = Promise.resolve();
  private readonly startThread: () => Worker;
  private readonly onMissingFile: () => void;

  constructor(startThread: () => Worker, onMissingFile = (): void => {}) {
    this.onMissingFile = onMissingFile;
    this.startThread = startThread;
  }

  /** Cancels the task before it. With `ahead()` pulls in flight, a busy page does not hold the work up. */
  start<Name extends TaskName>(
    name: Name,
    request: Tasks[Name]["request"],
    ahead = (): number => 1,
  ): Task<Tasks[Name]["event"]> {
    this.current?.cancel();
    const { free, onMissingFile } = this;
    let connection: Connection | undefined;
    let cancelled = false;
    let interrupt: (delivery: Delivery) => void = () => {};
    let exit: Delivery | undefined;

    const cancel = (): void => {
      if (cancelled) return;
      cancelled = true;
      interrupt({ events: [], done: true });
      if (connection) this.free = this.close(connection);
    };
    const fail = (failure: Failure): void => {
      exit ??= endedBy(failure);
      interrupt(exit);
    };
    // Even a second import would wait for the page to draw.
    const load = async (): Promise<Comlink> => {
      this.comlink ??= await loadComlink();
      return this.comlink;
    };
    const connect = (comlink: Comlink): Connection => {
      try {
        return this.connect(comlink);
      } catch (error) {
        throw new TaskError(describeRejection(error));
      }
    };
    const discard = (): void => this.dispose();
    const watch = (watched: Connection): (() => void) => this.watch(watched);

    async function* events(): AsyncGenerator<Tasks[Name]["event"][]> {
      const [comlink] = await Promise.all([load(), free]);
      if (cancelled) return;
      connection = connect(comlink);
      connection.onExit = fail;
      const { api } = connection;
      const unwatch = watch(connection);
      try {
        api.open(name, request).catch((error: unknown) => fail(describeRejection(error)));
        const pull = (): Promise<Delivery> =>
          api.pull().catch((error: unknown) => endedBy(describeRejection(error)));
        let hasResult = false;
        const pulls: Promise<Delivery>[] = [];
        while (!cancelled) {
          while (pulls.length < ahead()) pulls.push(pull());
          const delivery =
            exit ??
            (await new Promise<Delivery>((resolve) => {
              interrupt = resolve;
              void pulls.shift()?.then(resolve);
            }));
          const delivered = delivery.events as Tasks[Name]["event"][];
          hasResult ||= delivered.some((event) => isResult(name, event));
          if (delivered.length > 0) yield delivered;
          if (cancelled) return;
          const failure = delivery.failure ?? (delivery.done && !hasResult ? NO_RESULT : undefined);
          // After a fault, nothing in that worker can be relied on.
          if (failure?.cause === "fault") discard();
          if (failure?.missingFile) onMissingFile();
          if (failure) throw new TaskError(failure);
          if (delivery.done) return;
        }
      } finally {
        unwatch();
        cancel();
      }
    }
    const task = { [Symbol.asyncIterator]: events, cancel };
    this.current = task;
    return task;
  }

  /** Stop the worker. A later task starts a new one. */
  dispose(): void {
    this.current?.cancel();
    if (this.connection) this.terminate(this.connection);
  }

  private connect({ wrap }: Comlink): Connection {
    if (this.connection) return this.connection;
    const worker = this.startThread();
    const listening = new AbortController();
    const { signal } = listening;
    const connection: Connection = { worker, api: wrap<WorkerApi>(endpointOf(worker, signal)), listening };
    const handleError = (event: Event): void => {
      event.preventDefault();
      // An error that was thrown has a message. One for a script that could not be fetched has none.
      const notLoaded = event.type === "error" && !("message" in event);
      this.handleWorkerExit(connection, notLoaded ? NOT_LOADED : STOPPED);
    };
    worker.addEventListener("error", handleError, { signal });
    // A reply that cannot be read would leave its call waiting for ever.
    worker.addEventListener("messageerror", handleError, { signal });
    void connection.api
      .ping()
      .then((lock) =>
        lock ? navigator.locks.request(lock, () => this.handleWorkerExit(connection)) : undefined,
      );
    this.connection = connection;
    return connection;
  }

  private watch(connection: Connection): () => void {
    let missed = 0;
    const timer = setInterval(() => {
      missed += 1;
      if (missed > MISSED_PINGS) this.handleWorkerExit(connection);
      else
        void connection.api.ping().then((lock) => {
          if (lock) clearInterval(timer);
          else missed = 0;
        });
    }, 1000);
    return () => clearInterval(timer);
  }

  private handleWorkerExit(connection: Connection, failure = STOPPED): void {
    connection.onExit?.(failure);
    this.terminate(connection);
  }

  private terminate(connection: Connection): void {
    connection.onExit = undefined;
    // The default reason is an error, whose stack would also lead back to `api`.
    connection.listening.abort("stopped");
    connection.worker.terminate();
    if (this.connection === connection) this.connection = undefined;
  }

  private close(connection: Connection): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(this.terminate(connection)), CLOSE_MS);
      void connection.api
        .close()
        .catch(() => this.terminate(connection))
        .then(() => resolve(clearTimeout(timer)));
    });
  }
}
