// The symmetric step's residual, in double precision. With a = (1 + c)/2 and b = (1 − c)/2,
//   V = U_j − ½ cΔt f(t_j, U_j),   W = U_{j+1} + ½ cΔt f(t_{j+1}, U_{j+1})
//   r(x) = E[a V(x) + b V(x+δ) − b W(x) − a W(x+δ)]
// U and f are given at every node of a stencil, one node after another, and x itself is the first.
import { addTimes, emptyWave, type Complex, type Wave } from "../../formula/wave.ts";
import { scaled } from "../../numerics/complex.ts";

/**
 * [m, n] for each node, where V weighs m + n c and W weighs m − n c. With c = i, that is V's weight as a complex number.
 * A step with a negative Δt is the same equation with a and b swapped.
 */
export function nodeFactors(weights: number[], backwards = false): Complex[] {
  return weights.map((weight, n) => {
    const centre = n === 0 ? 1 : 0;
    return [(centre + weight) / 2, (backwards ? weight - centre : centre - weight) / 2];
  });
}

/** W, which step j + 1 fixes. */
export const knownSide = (c: Complex, U: Wave, f: Wave, dt: number): Wave =>
  addTimes(U, f, scaled(c, dt / 2));

/** r at each x, for a trial U_j. Given `into`, it allocates nothing. */
export function symmetricResidual(
  c: Complex,
  factors: Complex[],
  W: Wave,
  U: Wave,
  f: Wave,
  dt: number,
  into = emptyWave(W.re.length / factors.length),
): Wave {
  const count = into.re.length;
  const [halfRe, halfIm] = scaled(c, dt / 2);
  into.re.fill(0);
  into.im.fill(0);
  for (let n = 0; n < factors.length; n++) {
    const m = factors[n][0];
    const [ncRe, ncIm] = scaled(c, factors[n][1]);
    for (let p = 0, q = n * count; p < count; p++, q++) {
      const vRe = U.re[q] - (halfRe * f.re[q] - halfIm * f.im[q]);
      const vIm = U.im[q] - (halfRe * f.im[q] + halfIm * f.re[q]);
      // m (V − W) + n c (V + W)
      into.re[p] += m * (vRe - W.re[q]) + (ncRe * (vRe + W.re[q]) - ncIm * (vIm + W.im[q]));
      into.im[p] += m * (vIm - W.im[q]) + (ncRe * (vIm + W.im[q]) + ncIm * (vRe + W.re[q]));
    }
  }
  return into;
}
