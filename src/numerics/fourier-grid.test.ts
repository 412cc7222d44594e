import { describe, expect, test } from "vitest";
import { difference, mass, waveOf } from "../formula/wave.ts";
import { exponential, plus, times } from "./complex.ts";
import { plainArithmetic } from "./fft/plain.ts";
import { simdArithmetic } from "./fft/simd.ts";
import { FourierGrid } from "./fourier-grid.ts";
import { resampled } from "./interpolation.ts";
import { range } from "./vectors.ts";

const gap = (found, expected) => Math.sqrt(mass(difference(found, expected)) / mass(expected));
const ragged = (count) => waveOf(count, (p) => [Math.sin(p * p + 1), Math.cos(3 * p * p * p)]);
const gridOf = (sizes) =>
  new FourierGrid(
    sizes.map(() => Math.PI),
    sizes,
  );
const pointOf = (grid, p) => grid.sizes.map((_, k) => grid.position(p, k));
const sampled = (grid, u) => waveOf(grid.count, (p) => u(pointOf(grid, p)));

describe("the transform", () => {
  test.each([[[2]], [[4]], [[8]], [[64]], [[4, 16]], [[32, 4]], [[2, 8]], [[4, 8, 4]]])(
    "on %j is the sum that defines it",
    (sizes) => {
      const grid = gridOf(sizes);
      const wave = ragged(grid.count);
      const places = range(grid.count).map((p) => pointOf(grid, p).map((x) => x + Math.PI));
      const phase = (p, q) =>
        sizes.reduce((sum, n, k) => sum + (n * places[p][k] * places[q][k]) / (2 * Math.PI), 0);
      const expected = waveOf(grid.count, (q) =>
        range(grid.count)
          .map((p) => times([wave.re[p], wave.im[p]], exponential([0, -phase(p, q)])))
          .reduce(plus),
      );
      grid.transform(wave, "modes");
      expect(gap(wave, expected)).toBeLessThan(1e-12);
    },
  );

  test.each([[[128, 64]], [[8192]], [[16, 32, 64]], [[512]]])(
    "on %j is the same without SIMD, and can be undone",
    (sizes) => {
      const grid = gridOf(sizes);
      const [wave, plain] = [ragged(grid.count), ragged(grid.count)];
      grid.transform(wave, "modes");
      plainArithmetic(sizes).transform(plain, 1);
      expect(gap(wave, plain)).toBeLessThan(1e-14);
      grid.transform(wave, "values");
      expect(gap(wave, ragged(grid.count))).toBeLessThan(1e-14);
    },
  );
});

test.each([
  ["SIMD", simdArithmetic],
  ["plain", plainArithmetic],
])("%s arithmetic is right on waves that it keeps, and on those that it has no room for", (_, start) => {
  const arithmetic = start([4, 8]);
  const kept = ({ re, im }) => ({ re: arithmetic.keep(re), im: arithmetic.keep(im) });
  const waves = range(12).map(() => kept(waveOf(32, (p) => [p, 1])));
  for (const wave of waves) {
    arithmetic.multiply(
      wave,
      waveOf(32, () => [0, 2]),
    );
    const { ofRows, ofColumns } = arithmetic.sumPowers(wave);
    expect([ofRows[0], ofColumns[1]]).toEqual([4 * (140 + 8), 4 * (1 + 81 + 289 + 625 + 4)]);
    const halvesLast = Float64Array.from(range(32), (p) => (p === 31 ? 0.5 : 1));
    expect(arithmetic.absorb(wave, halvesLast)).toBeCloseTo(962 / (10416 + 32), 12);
  }
  for (const wave of waves)
    expect(
      gap(
        wave,
        waveOf(32, (p) => (p === 31 ? [-1, 31] : [-2, 2 * p])),
      ),
    ).toBe(0);
});

const packet = (x) => exponential([-x.reduce((sum, y) => sum + y * y, 0), 2 * x[0] - x.at(-1)]);

test.each([1, 2, 3])("a packet is read between the points of a grid along %i directions", (dimension) => {
  const grid = new FourierGrid([5, 6, 5].slice(0, dimension), Array(dimension).fill(64));
  // Some of these share a line, and some lie on the grid.
  const points = range(40).map((n) => [(n % 4) / 3, Math.sin(n % 8), n / 32].slice(-dimension));
  const found = grid.interpolator(points.flat())(sampled(grid, packet));
  expect(
    gap(
      found,
      waveOf(points.length, (p) => packet(points[p])),
    ),
  ).toBeLessThan(1e-6);
});

test("a packet is carried to a grid that is finer one way and wider the other", () => {
  const from = new FourierGrid([5, 5], [64, 64]);
  const to = new FourierGrid([5, 13], [128, 128]);
  expect(gap(resampled(sampled(from, packet), from, to), sampled(to, packet))).toBeLessThan(1e-9);
});

test("the tails are the shares of the amplitude at high frequencies, along each direction", () => {
  const grid = gridOf([32, 64]);
  const wave = sampled(grid, ([x, y]) =>
    plus(exponential([Math.log(3), -14 * x]), exponential([Math.log(4), 20 * y])),
  );
  grid.transform(wave, "modes");
  expect(grid.tails(wave)).toEqual([expect.closeTo(0.6), expect.closeTo(0)]);
  expect(grid.tails(wave, new FourierGrid([Math.PI, 1.5 * Math.PI], [64, 64]))).toEqual([
    expect.closeTo(0),
    expect.closeTo(0.8),
  ]);
});
