import { expect, test } from "vitest";
import { resolveExperiment } from "../../experiment/resolve.ts";
import { difference, mass, peak } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { slicePositions } from "../../problem/slices.ts";
import { run } from "../../run/run.ts";
import { emptyRecord, withEvents } from "../../state/run/run-record.ts";
import { sumOf } from "./gated-picture.ts";
import { bandOf } from "./modes.ts";
import { loadSubject, overlaysAt } from "./overlays.ts";
import { slopeAlongSlice } from "./slope.ts";
import { unitsOn } from "./subject.ts";

/** Off centre, and with ν < 0, so that the solver's wave is shifted and conjugated. */
const problem = { terminal: "2*exp(-(x-3)^2+2*i*x)", driver: "0.5*u", nu: -1, T: 0.2, window: [-2, 8] };
const SHORT = { method: "adam", steps: 4, iterations: 10, fitIterations: 30, batch: 32, backend: "wasm" };
const distance = (a, b) => Math.sqrt(mass(difference(a, b)) / mass(b));

async function solved(settings) {
  const given = { version: 2, problem, ...settings };
  let record = emptyRecord(resolveExperiment(given).experiment);
  for await (const event of run(given)) record = withEvents(record, [event]);
  const subject = await loadSubject(record.experiment);
  const [source, frame] = record.frames.slice(-2);
  const overlays = (wishes, moment = { frame, source, weights: frame.weights }) =>
    overlaysAt(subject, moment, { slice: 0, withZ: false, busy: false, ...wishes });
  return { record, subject, frame, overlays, U: frame.estimate.slices[0] };
}

test.each([
  { ...SHORT, scheme: "paper" },
  { ...SHORT, scheme: "symmetric", network: "shared" },
  { network: "packets", steps: 10 },
])("the units sum to the plotted U, in the first fit and in the walk: %o", async (settings) => {
  const { record, subject, frame, overlays, U } = await solved(settings);
  const units = unitsOn(subject, frame.weights, 0, U.re.length);
  expect(distance(sumOf(units), U)).toBeLessThan(1e-9);
  expect(
    distance(sumOf(unitsOn(subject, record.fitWeights, 0, U.re.length)), record.fit.slices[0]),
  ).toBeLessThan(1e-9);
  expect(overlays({ lit: units.marks?.[0].id ?? 0 }).share.values).toEqual(units.shares[0]);
});

test("packets reach their targets and the exact Z, and an untrained step does not", async () => {
  const { record, frame, overlays, U } = await solved({ network: "packets", steps: 10 });
  const { trainingTargets, Z } = overlays({ withZ: true });
  const positions = slicePositions(record.experiment.problem);
  const at = ({ re, im }, { s }) => {
    const places = s.map((x) => positions.findIndex((position) => Math.abs(position - x) < 1e-9));
    return { re: Float64Array.from(places, (p) => re[p]), im: Float64Array.from(places, (p) => im[p]) };
  };
  expect(distance(trainingTargets.targets, at(U, trainingTargets))).toBeLessThan(1e-3);
  expect(distance(Z, slopeAlongSlice(frame.reference.slices[0], record.experiment.problem))).toBeLessThan(
    0.01,
  );

  const source = record.frames.at(-2);
  const before = overlays({}, { frame, source, weights: source.weights }).trainingTargets;
  expect(distance(before.targets, at(source.estimate.slices[0], before))).toBeGreaterThan(0.02);

  // ∇G = (−2(x − 3) + 2i) G
  const [first] = record.frames;
  const G = first.estimate.slices[0];
  const gradient = {
    re: G.re.map((a, p) => -2 * (positions[p] - 3) * a - 2 * G.im[p]),
    im: G.im.map((b, p) => -2 * (positions[p] - 3) * b + 2 * G.re[p]),
  };
  expect(distance(overlays({ withZ: true }, { frame: first }).Z, gradient)).toBeLessThan(1e-3);
});

test("the exact fit has no targets, and the modes on show sum to its wave", async () => {
  const { overlays, U } = await solved({ method: "least-squares", steps: 10 });
  expect(overlays({}).trainingTargets).toBeUndefined();
  const { reach } = bandOf([U]);
  const shares = range(2 * reach + 1).map((n) => overlays({ lit: n - reach }).share.values);
  expect(distance(sumOf({ bias: [0, 0], shares }), U)).toBeLessThan(0.05);
  // k = 2 is nearest to mode 3, since the window is 10 long.
  expect(shares.map(peak).indexOf(Math.max(...shares.map(peak))) - reach).toBe(3);
});
