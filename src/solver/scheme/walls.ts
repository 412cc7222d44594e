// Between walls a network is trained inside the domain alone, and U(x + δ) is read at the folded point.
// That solves on the periodic, even or odd extension of u. The GPU's sample.wgsl folds in the same way.
import { pointCount, type Points, type Wave } from "../../formula/wave.ts";
import { fold, type Domain } from "../../problem/domain.ts";

export interface FoldedPoints {
  points: Points;
  /** For each point: U outside is this times U at the folded point. So is f. */
  signs: Float32Array;
  /** For each coordinate of each point: the same for that component of Z. */
  slopeSigns: Float32Array;
}

export function foldPoints(domain: Domain, outside: Points): FoldedPoints {
  const { dimension } = outside;
  const x = outside.x.slice();
  const signs = new Float32Array(pointCount(outside)).fill(1);
  const slopeSigns = new Float32Array(x.length);
  for (let p = 0; p < signs.length; p++) {
    for (let at = p * dimension; at < (p + 1) * dimension; at++) {
      const folded = fold(domain, x[at]);
      x[at] = folded.x;
      signs[p] *= folded.sign;
      slopeSigns[at] = folded.flip;
    }
    for (let at = p * dimension; at < (p + 1) * dimension; at++) slopeSigns[at] *= signs[p];
  }
  return { points: { dimension, x }, signs, slopeSigns };
}

export const withSigns = ({ re, im }: Wave, signs: Float32Array): Wave => ({
  re: re.map((value, n) => value * signs[n]),
  im: im.map((value, n) => value * signs[n]),
});
