import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { PAST_THE_BARRIER, STUDIES } from "../experiment/sweeps/studies.ts";
import { IN_FULL } from "../run/fixtures/sample.ts";

const sweep = (file) =>
  spawnSync(process.execPath, ["--import", "tsx", "src/cli/main.ts", "sweep", "-"], {
    input: JSON.stringify(file),
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });

/** The share past 0 at t = 2, by leapfrog in time and fourth-order differences in x. It shares no code with the solvers. */
function shareByDifferences(height) {
  const [count, dx, steps, dt] = [800, 0.05, 2000, 1e-3];
  const x = Float64Array.from({ length: count }, (_, p) => (p + 0.5 - count / 2) * dx);
  const V = x.map((at) => height * Math.exp(-4 * at ** 2));
  const [re, im] = [Math.cos, Math.sin].map((part) =>
    x.map((at) => Math.exp(-((at + 4) ** 2) / 2) * part(3 * at)),
  );
  const addH = (to, u, by) => {
    for (let p = 2; p < count - 2; p++) {
      const curvature = (16 * (u[p - 1] + u[p + 1]) - u[p - 2] - u[p + 2] - 30 * u[p]) / (12 * dx * dx);
      to[p] += by * (V[p] * u[p] - curvature / 2);
    }
  };
  for (let n = 0; n < steps; n++) {
    addH(im, re, -dt / 2);
    addH(re, im, dt);
    addH(im, re, -dt / 2);
  }
  const massPast = (from) =>
    x.reduce((sum, at, p) => sum + (at > from && at < 10 ? re[p] ** 2 + im[p] ** 2 : 0), 0);
  return massPast(0) / massPast(-10);
}

test("a sweep of V0 gives the tunnelling curve", () => {
  const [study] = STUDIES.tunnelling.sweeps();
  expect(study.vary.V0).toHaveLength(20);
  const V0 = study.vary.V0.filter((_, n) => IN_FULL || n % 6 === 1);
  const { status, stdout } = sweep({ ...study, vary: { ...study.vary, V0 }, ...PAST_THE_BARRIER });
  expect(status).toBe(0);
  const curve = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).physical);
  expect(curve).toHaveLength(V0.length);
  curve.forEach(({ value, reference }, n) => {
    expect(Math.abs(reference - shareByDifferences(V0[n]))).toBeLessThan(5e-4);
    expect(Math.abs(value - reference)).toBeLessThan(2e-4);
    expect(value).not.toBe(reference);
    expect(value).toBeLessThan(curve[n - 1]?.value ?? 1);
  });
}, 120_000);
