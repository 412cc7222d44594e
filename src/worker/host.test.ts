import { afterEach, expect, test, vi } from "vitest";
import { solve } from "../run/solve.ts";
import { SolverWorker } from "./client.ts";
import { startInProcess } from "./fixtures/in-process.ts";

const experiment = { example: "free-packet", method: "least-squares", steps: 3 };
const worker = new SolverWorker(startInProcess);

async function read(task) {
  const all = [];
  for await (const events of task) all.push(...events);
  return all;
}

afterEach(() => {
  worker.dispose();
  vi.restoreAllMocks();
});

test("bad input is named as such, and the next run gives the library's numbers", async () => {
  const refused = read(worker.start("run", { experiment: { problem: { terminal: "1/x" } } }));
  await expect(refused).rejects.toMatchObject({ failure: { cause: "input" } });
  const events = await read(worker.start("run", { experiment }));
  expect(events.at(-1).results.slices).toEqual((await solve(experiment)).slices);
});

test.each([
  [new RangeError("Array buffer allocation failed"), /allocation failed.*memory ran out$/],
  [new TypeError("memory is not a function"), /^memory is not a function$/],
])("a fault is described by its type: %s", async (error, message) => {
  vi.spyOn(Math, "exp").mockImplementation(() => {
    throw error;
  });
  await expect(read(worker.start("run", { experiment }))).rejects.toThrow(message);
});
