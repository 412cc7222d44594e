import { expect, test } from "vitest";
import { longRunWatcher } from "../../cli/long-run.ts";
import { GALLERY } from "../../problem/examples/gallery.ts";
import textbook from "../../run/fixtures/textbook.json";
import { passedOver } from "../../run/passed-over.ts";
import { methodOf } from "../../solver/methods.ts";
import { longRun } from "../../state/run/long-run.ts";
import { emptyRecord } from "../../state/run/run-record.ts";
import { readExperiment, strictly } from "../read.ts";
import { resolveExperiment } from "../resolve.ts";

const read = (experiment) => strictly(readExperiment({ version: 3, ...experiment }));
const solverOf = (experiment) => methodOf(resolveExperiment(read(experiment)).experiment).label;
const FREE = { initial: "exp(-x^2+3*i*x)", T: 2, window: 10 };

test.each([
  ["a free packet", FREE],
  ["a soliton", { initial: "sech(x)*exp(i*x)", g: -1, T: 4, window: 10 }],
  ["a packet in a harmonic well", { ...FREE, potential: "x^2/2" }],
])("%s stays a few lumps, and takes a network", (_, problem) => {
  expect(solverOf({ problem })).toBe("Wave packets");
});

test.each([
  ...["morse", "bouncing-ball", "widened-box", "double-slit"].map((name) => [name, textbook[name].problem]),
  ["a quartic well", { initial: "exp(-(x-1.5)^2)", potential: "x^4/4", T: 8, window: 5 }],
  ["a thin barrier", { ...FREE, potential: "50*exp(-((x-2)/0.03)^2)" }],
])("%s takes the exact fit, and the network is offered", (_, problem) => {
  const given = read({ problem });
  expect(solverOf({ problem })).toBe("Exact fit");
  expect(passedOver(given, resolveExperiment(given)).solver.label).toBe("Wave packets");
  expect(solverOf({ problem, version: 2 })).toBe("Wave packets");
});

test("a setting of a network asks for that network", () => {
  const { problem } = textbook.morse;
  expect(
    [{ mostUnits: 20 }, { network: "packets" }, { hidden: 8 }].map((set) => solverOf({ problem, ...set })),
  ).toEqual(["Wave packets", "Wave packets", "Trained networks"]);
});

test("the gallery of version 2 stays with its networks", () => {
  for (const { id } of GALLERY.filter(({ id }) => ["kink", "bounce", "collision"].includes(id)))
    expect(solverOf({ example: id })).toBe("Wave packets");
});

test("the carpet keeps the exact fit as its slider widens the packet", () => {
  expect(solverOf({ example: "carpet", problem: { parameters: { w: 0.1 } } })).toBe("Exact fit");
});

/** What the command line says of a run that reports these shares of its work, so many seconds apart. */
function saidAtPace(resolved, seconds, fractions) {
  const said = [];
  let now = 0;
  const watch = longRunWatcher(
    resolved,
    (message) => said.push(message),
    () => now,
  );
  for (const fraction of fractions) {
    watch({ kind: "working", fraction });
    now += seconds;
  }
  return said;
}

test("a run that slows down says so, on the page and on stderr, though it is under a minute", () => {
  const resolved = resolveExperiment(read({ problem: FREE, steps: 50 }));
  const record = emptyRecord(resolved.experiment);
  expect(longRun(resolved, { status: "running", record, secondsLeft: 5 })).toBeUndefined();
  expect(longRun(resolved, { status: "running", record, secondsLeft: 40 })).toMatchObject({
    expected: expect.any(Number),
    quicker: { label: "Exact fit" },
  });

  const said = saidAtPace(resolved, 6, [0, 0.5, 0.6, 0.7, 0.701]);
  expect(said).toEqual([
    expect.stringMatching(/slower than expected.*about 36 s.*"least-squares"/),
    expect.stringMatching(/about 30 min, and not 36 s/),
  ]);
});

test("a network that may grow without end is given a time only by its pace", () => {
  const problem = { initial: "state(0)+state(1)", before: "x^2/2", potential: "x^4", T: 3, window: 5 };
  const resolved = resolveExperiment({ version: 3, network: "packets", steps: 20_000, problem });
  const said = saidAtPace(resolved, 10, [0, 0.1]);
  expect(said).toEqual([
    expect.stringMatching(/^Training may take many minutes.*"least-squares"/),
    expect.stringMatching(/^Training takes about 100 s/),
  ]);
  const record = emptyRecord(resolved.experiment);
  expect(longRun(resolved, { status: "idle" })).not.toHaveProperty("seconds");
  expect(longRun(resolved, { status: "running", record, secondsLeft: 100 }).seconds).toBe(100);
});
