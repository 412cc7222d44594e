import { describe, expect, test } from "vitest";
import { peak, pointCount, pointsFrom, scaleWave, waveOf } from "../../formula/wave.ts";
import { exponential, plus, scaled } from "../../numerics/complex.ts";
import { dot } from "../../numerics/vectors.ts";
import { knownSide, nodeFactors, symmetricResidual } from "./residual.ts";
import { atNodes, threePointStencil } from "./stencil.ts";

describe.each([[[0, 1]], [[1, 0]], [[0.4, 0.6]]])("with c = %j", (c) => {
  // u = exp(ik·x − cωτ) with ω = |k|²/2 + V solves the equation with ν = 1 and f = −Vu, where τ = T − t.
  function residualOfExact(k, potential, dt, sign = 1) {
    const stencil = threePointStencil(k.length, Math.sqrt(dt));
    const nodes = atNodes(stencil, pointsFrom([k.map(() => 0.3), k.map((_, n) => n - 1)]));
    const at = (tau) => {
      const inTime = scaled(c, -tau * (dot(k, k) / 2 + potential));
      const u = waveOf(pointCount(nodes), (p) =>
        exponential(plus([0, dot(k, nodes.x.subarray(p * k.length))], inTime)),
      );
      return [u, scaleWave(u, -potential)];
    };
    const factors = nodeFactors(stencil.weights);
    return peak(symmetricResidual(c, factors, knownSide(c, ...at(0), dt), ...at(sign * dt), dt));
  }

  test.each([[[1.3]], [[0.7, -1.1]]])(
    "on the exact wave with k = %j the residual is of third order in Δt",
    (k) => {
      expect(residualOfExact(k, 0.8, 0.002) / residualOfExact(k, 0.8, 0.001)).toBeCloseTo(8, 0);
      expect(residualOfExact(k, 0.8, 0.001, -1)).toBeGreaterThan(1000 * residualOfExact(k, 0.8, 0.001));
    },
  );
});
