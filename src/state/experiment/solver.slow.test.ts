import { expect, test } from "vitest";
import { longRunWatcher } from "../../cli/long-run.ts";
import { distinguish } from "../../experiment/differences.ts";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { STUDIES } from "../../experiment/sweeps/studies.ts";
import { expandSweep } from "../../experiment/sweeps/sweep.ts";
import { adviseOnTraining } from "../../run/advice.ts";
import { GATED } from "../../solver/gated/method.ts";
import { methodOf, METHODS } from "../../solver/methods.ts";
import { PACKETS } from "../../solver/packets/method.ts";
import { SPECTRAL } from "../../solver/spectral/method.ts";
import { finishRun, until, visit } from "../fixtures/visit.ts";
import { longRun } from "../run/long-run.ts";
import { emptyRecord, frontier, lastCheckpoint } from "../run/run-record.ts";
import { editedExperiment } from "./edited-experiment.ts";

const solverIn = (app) => methodOf(app.useExperiment.getState().resolved.experiment);
const solversOf = (sweep) =>
  expandSweep({ seeds: 1, ...sweep }).map(({ experiment }) => methodOf(experiment));
const ROUND_IN_5D = { dimension: 5, terminal: "exp(-sum(x^2)/40)" };

test.each(["example=soliton&preset=precise&scheme=paper&v=1", "example=free-packet&v=2"])(
  "every solver is one choice away from every other, from %s",
  (link) => {
    const app = visit(link);
    for (const solver of METHODS.flatMap((from) => METHODS.flatMap((to) => [from, to]))) {
      app.chooseSolver(solver);
      expect([solverIn(app), app.useExperiment.getState().resolved.warnings]).toEqual([solver, []]);
    }
  },
);

test("an example opens with its own solver, whatever backend was set before", () => {
  const app = visit("example=soliton&backend=wasm&v=2");
  app.chooseExample("barrier");
  expect(solverIn(app)).toBe(PACKETS);
  app.chooseExample("soliton");
  expect(solverIn(app)).toBe(GATED);
});

test("neither a preset nor a default changes the solver", () => {
  const app = visit("example=free-packet&iterations=5&v=2");
  app.setField("iterations", undefined);
  expect(solverIn(app)).toBe(GATED);
  app.setField("preset", "quick");
  expect(solverIn(app)).toBe(GATED);
});

test("an edit keeps the chosen solver, unless that refuses the problem", () => {
  const edited = (settings, problem) => {
    const given = { version: 2, example: "soliton", ...settings };
    const next = editedExperiment(problem, { given, resolved: resolveExperiment(given) });
    return methodOf(resolveExperiment(next).experiment);
  };
  expect(edited({ method: "adam" }, { terminal: "sech(x)" })).toBe(GATED);
  expect(edited({}, { terminal: "sech(x)" })).toBe(PACKETS);
  expect(edited({ method: "gauss-newton", network: "packets" }, ROUND_IN_5D)).not.toBe(PACKETS);
});

test("a link that asks too much of packets opens with the gated network, and says why", () => {
  const app = visit();
  const faults = app.openExperiment({ version: 2, problem: ROUND_IN_5D, network: "packets" });
  expect(faults).toEqual([expect.stringContaining("too many for packets")]);
  expect(solverIn(app)).toBe(GATED);
});

test.each([
  [{ method: ["adam", "gauss-newton", "least-squares"] }, [GATED, PACKETS, SPECTRAL]],
  [{ network: ["shared", "packets"] }, [GATED, PACKETS]],
  [{ scheme: ["paper", "symmetric"] }, [GATED, GATED]],
  [{ preset: ["quick", "precise"] }, [GATED, GATED]],
  [{ hidden: [4, 8] }, [GATED, GATED]],
  [{ mostUnits: [4, 8] }, [PACKETS, PACKETS]],
])("a sweep of %j is run by solvers that read it", (vary, solvers) => {
  for (const chosen of [{}, { method: "adam" }, { method: "gauss-newton", network: "packets" }])
    expect(solversOf({ experiment: { version: 2, example: "free-packet", ...chosen }, vary })).toEqual(
      solvers,
    );
});

test("no study but the race is about packets", () => {
  const current = { version: 2, example: "soliton", method: "gauss-newton", network: "packets" };
  for (const study of Object.values(STUDIES).filter((study) => study !== STUDIES.race))
    expect(study.sweeps(current).flatMap(solversOf)).not.toContain(PACKETS);
});

test("packets are named as Backwave's, and advised on their own settings", () => {
  const [gated, packets] = ["shared", "packets"].map(
    (network) => resolveExperiment({ version: 2, example: "free-packet", network, steps: 9 }).experiment,
  );
  expect(distinguish([gated, packets])).toEqual(["Paper’s gated network", "Backwave’s wave packets"]);
  expect(adviseOnTraining(packets)).toBe("lower the tolerance, or allow more units");
});

test("a run of packets steps, and leaves a checkpoint in double precision", async () => {
  const app = visit("example=free-packet&steps=6&v=2");
  app.startRun(true);
  const { record } = await until(app.useRun, ({ status }) => status === "paused");
  expect(frontier(record)).toBe(5);
  expect(lastCheckpoint(record, record.experiment).checkpoint.weights).toBeInstanceOf(Float64Array);
  const { frames } = await finishRun(app);
  expect(frames.map(({ j }) => j)).toEqual([6, 5, 4, 3, 2, 1, 0]);
});

test("a long run is known by its cost, its measured M or its pace", () => {
  const resolved = resolveExperiment({ version: 2, example: "packet-2d" });
  const record = emptyRecord(resolved.experiment);
  const experiment = { ...resolved.experiment, steps: 20_000 };
  const measured = { ...record, experiment, measured: { asked: resolved.experiment } };
  expect(longRun(resolved, { status: "idle" })).toBeUndefined();
  expect(longRun({ ...resolved, experiment }, { status: "idle" }).quicker).toBe(SPECTRAL);
  expect(longRun(resolved, { status: "running", record: measured }).quicker).toBe(SPECTRAL);
  expect(longRun(resolved, { status: "running", record, secondsLeft: 90 }).seconds).toBe(90);

  for (const last of [
    { kind: "chosen", experiment },
    { kind: "working", fraction: 0.1 },
  ]) {
    const said = [];
    let seconds = 0;
    const watch = longRunWatcher(
      resolved,
      (message) => said.push(message),
      () => seconds,
    );
    watch({ kind: "working", fraction: 0 });
    seconds = 10;
    [last, last].forEach(watch);
    expect(said).toEqual([expect.stringMatching(/^Training takes about .*"least-squares"/)]);
  }
});
