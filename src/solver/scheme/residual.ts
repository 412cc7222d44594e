// The symmetric step's residual, in double precision. With a = (1 + i)/2 and ā = (1 − i)/2,
//   V = U_j − ½ iΔt f(t_j, U_j),   W = U_{j+1} + ½ iΔt f(t_{j+1}, U_{j+1})
//   r(x) = E[a V(x) + ā V(x+δ) − ā W(x) − a W(x+δ)]
// U and f are given at every node of a stencil, one node after another, and x itself is the first.
import { addTimesI, emptyWave, type Complex, type Wave } from "../../formula/wave.ts";

/**
 * The weight of V at each node: ā times the node's weight in E, and a more at x itself. W takes its conjugate.
 * A step with a negative Δt is the same equation with a and ā swapped.
 */
export function nodeFactors(weights: number[], backwards = false): Complex[] {
  return weights.map((weight, n) => {
    const centre = n === 0 ? 1 : 0;
    const im = (centre - weight) / 2;
    return [(centre + weight) / 2, backwards ? -im : im];
  });
}

/** W, which step j + 1 fixes. */
export const knownSide = (U: Wave, f: Wave, dt: number): Wave => addTimesI(U, f, dt / 2);

/** r at each x, for a trial U_j. Given `into`, it allocates nothing. */
export function symmetricResidual(
  factors: Complex[],
  W: Wave,
  U: Wave,
  f: Wave,
  dt: number,
  into = emptyWave(W.re.length / factors.length),
): Wave {
  const count = into.re.length;
  const half = dt / 2;
  into.re.fill(0);
  into.im.fill(0);
  for (let n = 0; n < factors.length; n++) {
    const cRe = factors[n][0];
    const cIm = factors[n][1];
    for (let p = 0, q = n * count; p < count; p++, q++) {
      const vRe = U.re[q] + half * f.im[q];
      const vIm = U.im[q] - half * f.re[q];
      // c V − conj(c) W
      into.re[p] += cRe * (vRe - W.re[q]) - cIm * (vIm + W.im[q]);
      into.im[p] += cRe * (vIm - W.im[q]) + cIm * (vRe + W.re[q]);
    }
  }
  return into;
}
