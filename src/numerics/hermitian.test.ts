import { expect, test } from "vitest";
import { plus, times } from "./complex.ts";
import { HermitianMatrix } from "./hermitian.ts";
import { normal, seedKey } from "./random.ts";
import { range } from "./vectors.ts";

const conj = ([re, im]) => [re, -im];

test.each([2, 9])("it solves JᴴJ + λ, where columns overlap %d of their neighbours", (band) => {
  const size = 9;
  const draw = (n) => [normal(seedKey(band), 2 * n), normal(seedKey(band), 2 * n + 1)];
  const J = range(size).map((k) =>
    range(20).map((p) => (p >= k && p <= k + band ? draw(20 * k + p) : [0, 0])),
  );
  const full = J.map((a) =>
    J.map((b) => a.reduce((sum, value, p) => plus(sum, times(conj(value), b[p])), [0, 0])),
  );
  const H = new HermitianMatrix();
  H.reset(size);
  for (const i of range(size)) for (const k of range(i + 1)) H.entries.set(full[i][k], H.at(i, k));
  const x = range(size).map((k) => draw(1000 + k));
  const b = Float64Array.from(
    full.flatMap((row, i) =>
      row.reduce((sum, value, k) => plus(sum, times(value, x[k])), times([0.25, 0], x[i])),
    ),
  );
  expect(H.factor(new Float64Array(size).fill(0.5), 0.5)).toBe(true);
  H.solve(b);
  x.flat().forEach((value, n) => expect(b[n]).toBeCloseTo(value, 10));
  expect(H.factor(new Float64Array(size).fill(1), -1e3)).toBe(false);
});
