import { setImmediate as settle } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { expect, test } from "vitest";
import { SweepQueue } from "./sweep-queue.ts";
import { startThread } from "./sweep-thread.ts";

/** Runs that end when the test says so. */
function start(families, jobs) {
  const printed = [];
  const started = {};
  const queue = new SweepQueue(
    families.map((family, name) => ({ job: { name }, family })),
    { progress() {}, outcome: ({ line, message }) => printed.push(line ?? message) },
  );
  const runner = (job, notify) => new Promise((end) => (started[job.name] = { job, notify, end }));
  const done = Promise.all(Array.from({ length: jobs }, () => queue.feed(runner)));
  const end = (n, outcome = { kind: "line", line: n }) => settle(started[n].end(outcome));
  return { printed, started, end, done };
}

test("a line is printed as soon as those before it are", async () => {
  const { printed, end, done } = start([undefined, undefined, undefined], 3);
  await end(1);
  expect(printed).toEqual([]);
  await end(0);
  expect(printed).toEqual([0, 1]);
  await end(2);
  await done;
  expect(printed).toEqual([0, 1, 2]);
});

test("a run waits for its family's fit, and other runs go ahead of it", async () => {
  const { started, end } = start(["a", "a", "b", "b"], 4);
  expect(Object.keys(started)).toEqual(["0", "2"]);
  await settle(started[0].notify({ kind: "fit", key: "of a" }));
  expect(Object.keys(started)).toEqual(["0", "1", "2"]);
  expect(started[1].job.earlierFit.key).toBe("of a");
  // This one ends without a fit, as when the fit diverges.
  await end(2);
  expect(started[3].job.earlierFit).toBeUndefined();
});

test("a failure comes after the lines before it, and starts no later run", async () => {
  const { printed, started, end, done } = start([undefined, undefined, undefined], 2);
  await end(1, { kind: "failure", message: "failed" });
  await end(0);
  await done;
  expect(printed).toEqual([0, "failed"]);
  expect(started[2]).toBeUndefined();
});

test.each([
  ["process.exit(7)", "exit code 7"],
  ["throw new Error('no memory')", "no memory"],
])("a worker that dies by %s fails its run", async (code, cause) => {
  const { run } = startThread(new Worker(code, { eval: true }));
  expect(await run({ label: "Run 2 of 3: " }, () => {})).toMatchObject({
    kind: "failure",
    message: expect.stringContaining(`Run 2 of 3: Its worker stopped (${cause})`),
  });
});
