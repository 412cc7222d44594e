// Each scheme's expectations on the mode e^{ik·x}. A shift by δ multiplies it by e^{ik·δ},
// so E multiplies it by e^{−s}, with s = |k|²σ²/2.
import { addTimes, turn, waveOf, type Wave } from "../../formula/wave.ts";
import { minus, over, plus, scaled, type Complex } from "../../numerics/complex.ts";
import type { FourierGrid } from "../../numerics/fourier-grid.ts";
import { endWeights } from "../scheme/coefficient.ts";

export interface SpectralScheme {
  /** The shares of Δt f taken at step j + 1, outright, and at step j, implicitly. */
  explicit: number;
  implicit: number;
  /** Take the modes from step j + 1 to step j. It may write over them. */
  advance(modes: Wave, z?: Wave): Wave;
  /** If the scheme has a Z: the modes of the function whose gradient is Z_j, from those of step j + 1. */
  nextZ?(modes: Wave, z?: Wave): Wave;
}

/** With z the coefficient of Z over ik:  U ← e^{−s} (U + 2b s z),  z ← e^{−s} (U − b (1−2s) z) / a. */
function paper(c: Complex, s: Float64Array): SpectralScheme {
  const { a, b } = endWeights(c);
  const decay = s.map((value) => Math.exp(-value));
  const ofZInZ = s.map((value) => 2 * value - 1);
  const none = new Float64Array(s.length);
  const overA = waveOf(s.length, (p) => over([decay[p], 0], a));
  return {
    explicit: 0,
    implicit: 1,
    // Z_M = ∇G, so z starts as G's own coefficients.
    advance: (U, z = U) => turn(addTimes(U, z, scaled(b, 2), s), decay, none),
    nextZ: (U, z = U) => turn(addTimes(U, z, b, ofZInZ), overA.re, overA.im),
  };
}

/** V = W (b + a e^{−s}) / (a + b e^{−s}) = W (1 − cτ) / (1 + cτ), with τ = tanh(s/2). For c = i that is a pure turn. */
function symmetric(c: Complex, s: Float64Array, grid: FourierGrid): SpectralScheme {
  const factor = waveOf(s.length, (p) => {
    const cTau = scaled(c, Math.tanh(s[p] / 2));
    return over(minus([1, 0], cTau), plus([1, 0], cTau));
  });
  const kept = grid.keep(factor);
  return { explicit: 0.5, implicit: 0.5, advance: (W) => grid.multiply(W, kept) };
}

export const SPECTRAL_SCHEMES = { paper, symmetric };
