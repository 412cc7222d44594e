// A drawn slice as a sum of plane waves: u = Σₙ cₙ e^{2πi n p/N} at its points p = 0 … N − 1.
import { emptyWave, mass, type Complex, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";

/** Fewer bars do not read as a spectrum, and more are thinner than a pixel. */
const REACH = { least: 6, most: 100 };
/** The share of |u|² that the modes on show may leave out. */
const LEFT_OUT = 2e-3;

/** The last point of a slice closes the period. */
const periodOf = ({ re }: Wave): number => re.length - 1;

export function coefficient(wave: Wave, n: number): Complex {
  const N = periodOf(wave);
  const turnRe = Math.cos((2 * Math.PI * n) / N);
  const turnIm = -Math.sin((2 * Math.PI * n) / N);
  let re = 0;
  let im = 0;
  // Horner's rule in e^{−2πi n/N}.
  for (let p = N - 1; p >= 0; p--) {
    const turned = re * turnRe - im * turnIm;
    im = re * turnIm + im * turnRe + wave.im[p];
    re = turned + wave.re[p];
  }
  return [re / N, im / N];
}

export function modeShare(wave: Wave, n: number): Wave {
  const [re, im] = coefficient(wave, n);
  const share = emptyWave(wave.re.length);
  for (const p of range(wave.re.length)) {
    const angle = (2 * Math.PI * n * p) / periodOf(wave);
    share.re[p] = re * Math.cos(angle) - im * Math.sin(angle);
    share.im[p] = re * Math.sin(angle) + im * Math.cos(angle);
  }
  return share;
}

/** The largest |n| that these waves need, and their largest |cₙ|. */
export interface Band {
  reach: number;
  tallest: number;
}

export function bandOf(waves: Wave[]): Band {
  const band = { reach: REACH.least, tallest: 0 };
  for (const wave of waves) {
    const N = periodOf(wave);
    const total = mass({ re: wave.re.subarray(0, N), im: wave.im.subarray(0, N) }) / N;
    let held = 0;
    for (let n = 0; n <= Math.min(REACH.most, N / 2) && held < (1 - LEFT_OUT) * total; n++) {
      const sizes = (n === 0 ? [0] : [n, -n]).map((mode) => Math.hypot(...coefficient(wave, mode)));
      for (const size of sizes) held += size ** 2;
      band.reach = Math.max(band.reach, n);
      band.tallest = Math.max(band.tallest, ...sizes);
    }
  }
  return band;
}
