import fc from "fast-check";
import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { describe, expect, it } from "vitest";
import { diagonalise } from "./diagonalise";
import { eigenstates, gridPoints, seriesOf, type Ends } from "./eigenstates";

const expectClose = (found: ArrayLike<number>, expected: ArrayLike<number>, digits = 8): void =>
  Array.from(expected).forEach((value, n) => expect(found[n]).toBeCloseTo(value, digits));

describe("diagonalise", () => {
  it("agrees with ml-matrix, and its components rebuild A x", () => {
    // Small whole numbers give zero rows and repeated eigenvalues.
    const entries = fc.array(fc.integer({ min: -1, max: 2 }), { minLength: 49, maxLength: 49 });
    const agrees = (size: number, numbers: number[]): void => {
      const x = Array.from({ length: size }, (_, i) => Math.cos(i));
      const A = new Matrix(x.map((_, i) => x.map((_, j) => numbers[7 * Math.max(i, j) + Math.min(i, j)])));
      const { eigenvalues, project, combine } = diagonalise(
        x.map((_, i) => Float64Array.from(A.getRow(i).slice(0, i + 1))),
      );
      expectClose(eigenvalues, new EigenvalueDecomposition(A).realEigenvalues);
      const product = combine(project(x).map((component, n) => component * eigenvalues[n]));
      expectClose(product, A.mmul(Matrix.columnVector(x)).to1DArray());
    };
    fc.assert(fc.property(fc.integer({ min: 1, max: 7 }), entries, agrees), { seed: 1, numRuns: 300 });
  });
});

describe("eigenstates", () => {
  it.each<[Ends, number, number[]]>([
    ["dirichlet", 12, [1, 4, 9, 16]],
    ["neumann", 11, [0, 1, 4, 9]],
    ["periodic", 12, [0, 4, 4, 16]],
    ["periodic", 11, [0, 4, 4, 16]],
  ])(
    "has a free particle's levels, and a series through any values: %s, %i points",
    (ends, count, levels) => {
      expectClose(eigenstates(new Float64Array(count), Math.PI, 2, ends).energies, levels);
      const x = gridPoints(count, 0, 3);
      const { wavenumber: k, cosines, sines } = seriesOf(x.map(Math.exp), 3, ends);
      const sum = (s: number): number =>
        cosines.reduce((total, a, m) => total + a * Math.cos(m * k * s) + sines[m] * Math.sin(m * k * s), 0);
      expectClose(x.map(sum), x.map(Math.exp));
    },
  );

  it("finds the oscillator's levels and ground state", () => {
    const x = gridPoints(64, -8, 16);
    const potential = x.map((s) => s ** 2 / 2);
    const { energies, vector } = eigenstates(potential, 16, 1, "dirichlet");
    expectClose(energies, [0.5, 1.5, 2.5, 3.5]);
    const ground = x.map((s) => (Math.exp(-(s ** 2) / 2) / Math.PI ** 0.25) * Math.sqrt(16 / 64));
    expectClose(vector(0).map(Math.abs), ground);
  });

  it("finds hydrogen's levels, with −1/r as it is", () => {
    const potential = gridPoints(256, 0, 30).map((r) => -1 / r);
    expectClose(eigenstates(potential, 30, 1, "dirichlet").energies, [-1 / 2, -1 / 8], 2);
  });
});
