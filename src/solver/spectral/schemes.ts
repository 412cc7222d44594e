// Each scheme's expectations on the mode e^{ik·x}. A shift by δ multiplies it by e^{ik·δ},
// so E multiplies it by e^{−s}, with s = |k|²σ²/2.
import { addTimes, turn, waveOf, type Wave } from "../../formula/wave.ts";
import { minus, over, plus, scaled, type Complex } from "../../numerics/complex.ts";
import { endWeights } from "../scheme/coefficient.ts";

export interface SpectralScheme {
  /** The shares of Δt f taken at step j + 1, outright, and at step j, implicitly. */
  explicit: number;
  implicit: number;
  /** Take the modes from step j + 1 to step j. It may write over them. */
  advance(modes: Wave): Wave;
  /** If the scheme has a Z: the modes of the function whose gradient is the latest Z_j. */
  z?(): Wave | undefined;
}

/** With z the coefficient of Z over ik:  U ← e^{−s} (U + 2b s z),  z ← e^{−s} (U − b (1−2s) z) / a. */
function paper(c: Complex, s: Float64Array): SpectralScheme {
  const { a, b } = endWeights(c);
  const decay = s.map((value) => Math.exp(-value));
  const ofZInZ = s.map((value) => 2 * value - 1);
  const none = new Float64Array(s.length);
  const overA = waveOf(s.length, (p) => over([decay[p], 0], a));
  let z: Wave | undefined;
  return {
    explicit: 0,
    implicit: 1,
    z: () => z,
    advance(U) {
      // Z_M = ∇G, so z starts as G's own coefficients.
      const next = addTimes(U, z ?? U, scaled(b, 2), s);
      z = addTimes(U, z ?? U, b, ofZInZ);
      turn(z, overA.re, overA.im);
      return turn(next, decay, none);
    },
  };
}

/** V = W (b + a e^{−s}) / (a + b e^{−s}) = W (1 − cτ) / (1 + cτ), with τ = tanh(s/2). For c = i that is a pure turn. */
function symmetric(c: Complex, s: Float64Array): SpectralScheme {
  const factor = waveOf(s.length, (p) => {
    const cTau = scaled(c, Math.tanh(s[p] / 2));
    return over(minus([1, 0], cTau), plus([1, 0], cTau));
  });
  return { explicit: 0.5, implicit: 0.5, advance: (W) => turn(W, factor.re, factor.im) };
}

export const SPECTRAL_SCHEMES = { paper, symmetric };
