import { expect, test } from "vitest";
import { emptyWave, peak, pointsFrom, scaleWave } from "../../formula/wave.ts";
import { knownSide, nodeFactors, symmetricResidual } from "./residual.ts";
import { atNodes, threePointStencil } from "./stencil.ts";

// u = exp(i(k·x − ωτ)) with ω = |k|²/2 + V solves the equation with ν = 1 and f = −Vu, where τ = T − t.
function residualOfExact(k, potential, dt, sign = 1) {
  const stencil = threePointStencil(k.length, Math.sqrt(dt));
  const { x } = atNodes(stencil, pointsFrom([k.map(() => 0.3), k.map((_, n) => n - 1)]));
  const at = (tau) => {
    const u = emptyWave(x.length / k.length);
    u.re.forEach((_, p) => {
      const phase = k.reduce(
        (sum, part, n) => sum + part * x[p * k.length + n] - (tau * part ** 2) / 2,
        -tau * potential,
      );
      u.re[p] = Math.cos(phase);
      u.im[p] = Math.sin(phase);
    });
    return [u, scaleWave(u, -potential)];
  };
  const factors = nodeFactors(stencil.weights);
  return peak(symmetricResidual(factors, knownSide(...at(0), dt), ...at(sign * dt), dt));
}

test.each([[[1.3]], [[0.7, -1.1]]])(
  "on the exact wave with k = %j the residual is of third order in Δt",
  (k) => {
    expect(residualOfExact(k, 0.8, 0.02) / residualOfExact(k, 0.8, 0.01)).toBeCloseTo(8, 0);
    expect(residualOfExact(k, 0.8, 0.01, -1)).toBeGreaterThan(1000 * residualOfExact(k, 0.8, 0.01));
  },
);
