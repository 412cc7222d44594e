// Each scheme's expectations on the mode e^{ik·x}. A shift by δ multiplies it by e^{ik·δ},
// so E multiplies it by e^{−s}, with s = |k|²σ²/2.
import type { Settings } from "../../experiment/settings.ts";
import { copyWave, turn, type Wave } from "../../formula/wave.ts";

export interface SpectralScheme {
  /** The shares of Δt f taken at step j + 1, outright, and at step j, implicitly. */
  explicit: number;
  implicit: number;
  /** Take the modes from step j + 1 to step j, in place. */
  advance(modes: Wave): void;
  /** If the scheme has a Z: the modes of the function whose gradient is the latest Z_j. */
  z?(): Wave | undefined;
}

/** With z the coefficient of Z over ik:  U ← e^{−s} (U + (1−i) s z),  z ← e^{−s} ((1−i) U + i (1−2s) z). */
function paper(s: Float64Array): SpectralScheme {
  const decay = s.map((value) => Math.exp(-value));
  let previous: Wave | undefined;
  return {
    explicit: 0,
    implicit: 1,
    z: () => previous,
    advance(U) {
      // Z_M = ∇G, so z starts as G's own coefficients.
      previous ??= copyWave(U);
      const z = previous;
      for (let p = 0; p < s.length; p++) {
        const a = U.re[p];
        const b = U.im[p];
        const c = z.re[p];
        const d = z.im[p];
        U.re[p] = decay[p] * (a + s[p] * (c + d));
        U.im[p] = decay[p] * (b + s[p] * (d - c));
        z.re[p] = decay[p] * (a + b - (1 - 2 * s[p]) * d);
        z.im[p] = decay[p] * (b - a + (1 - 2 * s[p]) * c);
      }
    },
  };
}

/** V = W (ā + a e^{−s}) / (a + ā e^{−s}), which is a turn through −2 atan(tanh(s/2)). */
function symmetric(s: Float64Array): SpectralScheme {
  const angles = s.map((value) => -2 * Math.atan(Math.tanh(value / 2)));
  const cos = angles.map(Math.cos);
  const sin = angles.map(Math.sin);
  return { explicit: 0.5, implicit: 0.5, advance: (W) => turn(W, cos, sin) };
}

export const SPECTRAL_SCHEMES: Record<Settings["scheme"], (s: Float64Array) => SpectralScheme> = {
  paper,
  symmetric,
};
