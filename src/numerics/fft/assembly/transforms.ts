// Fourier transforms in double precision, of two lines at once. Every place is an address in bytes.
// A line is gathered in bit-reversed order into a buffer that stays in the cache, and is transformed there.
// An entry of that buffer is a vector of two real parts, and then one of two imaginary parts.
import { productIm, productRe } from "./points";

const ENTRY: usize = 32;
/** The pairs of columns that are gathered together: one cache line of each row. */
const PAIRS: usize = 4;

/** Entry n + k of each table is for a line of length n: cos and sin of −2πk/n, and k with its bits reversed. */
let cosines: usize = 0;
let sines: usize = 0;
let reversals: usize = 0;
let buffer: usize = 0;

export function setPlaces(ofCosines: usize, ofSines: usize, ofReversals: usize, ofBuffer: usize): void {
  cosines = ofCosines;
  sines = ofSines;
  reversals = ofReversals;
  buffer = ofBuffer;
}

function reversed(k: usize, n: usize): usize {
  return load<u32>(reversals + 4 * (n + k));
}

function put(at: usize, re: v128, im: v128): void {
  v128.store(at, re);
  v128.store(at, im, 16);
}

/** With a the entry at `at`, the four entries become a + b ± (c + d) and a − b ∓ i (c − d). */
function butterfly(
  at: usize,
  gap: usize,
  bRe: v128,
  bIm: v128,
  cRe: v128,
  cIm: v128,
  dRe: v128,
  dIm: v128,
): void {
  const sumRe = f64x2.add(cRe, dRe);
  const sumIm = f64x2.add(cIm, dIm);
  const restRe = f64x2.sub(cRe, dRe);
  const restIm = f64x2.sub(cIm, dIm);
  const aRe = v128.load(at);
  const aIm = v128.load(at, 16);
  const evenRe = f64x2.add(aRe, bRe);
  const evenIm = f64x2.add(aIm, bIm);
  const oddRe = f64x2.sub(aRe, bRe);
  const oddIm = f64x2.sub(aIm, bIm);
  put(at, f64x2.add(evenRe, sumRe), f64x2.add(evenIm, sumIm));
  put(at + gap, f64x2.add(oddRe, restIm), f64x2.sub(oddIm, restRe));
  put(at + 2 * gap, f64x2.sub(evenRe, sumRe), f64x2.sub(evenIm, sumIm));
  put(at + 3 * gap, f64x2.sub(oddRe, restIm), f64x2.add(oddIm, restRe));
}

/** Transforms of length 2 or 4, which need no products. Gives that length. */
function firstPass(line: usize, n: usize): usize {
  const end = line + n * ENTRY;
  if (ctz(n) & 1) {
    for (let at = line; at < end; at += 2 * ENTRY) {
      const aRe = v128.load(at);
      const aIm = v128.load(at, 16);
      const bRe = v128.load(at, 32);
      const bIm = v128.load(at, 48);
      put(at, f64x2.add(aRe, bRe), f64x2.add(aIm, bIm));
      put(at + ENTRY, f64x2.sub(aRe, bRe), f64x2.sub(aIm, bIm));
    }
    return 2;
  }
  for (let at = line; at < end; at += 4 * ENTRY) {
    // prettier-ignore
    inline.always(butterfly(at, ENTRY, v128.load(at, 32), v128.load(at, 48), v128.load(at, 64), v128.load(at, 80), v128.load(at, 96), v128.load(at, 112)));
  }
  return 4;
}

/** Each pass joins four transforms into one that is four times as long. */
function transformLine(line: usize, n: usize): void {
  const end = line + n * ENTRY;
  for (let quarter = firstPass(line, n); quarter < n; quarter *= 4) {
    const gap = quarter * ENTRY;
    const cos = cosines + 32 * quarter;
    const sin = sines + 32 * quarter;
    for (let block = line; block < end; block += 4 * gap) {
      for (let k: usize = 0; k < 8 * quarter; k += 8) {
        const at = block + 4 * k;
        let re = v128.load(at + gap);
        let im = v128.load(at + gap, 16);
        let c = v128.load64_splat(cos + 2 * k);
        let s = v128.load64_splat(sin + 2 * k);
        const bRe = productRe(re, im, c, s);
        const bIm = productIm(re, im, c, s);
        re = v128.load(at + 2 * gap);
        im = v128.load(at + 2 * gap, 16);
        c = v128.load64_splat(cos + k);
        s = v128.load64_splat(sin + k);
        const cRe = productRe(re, im, c, s);
        const cIm = productIm(re, im, c, s);
        re = v128.load(at + 3 * gap);
        im = v128.load(at + 3 * gap, 16);
        c = v128.load64_splat(cos + 3 * k);
        s = v128.load64_splat(sin + 3 * k);
        inline.always(
          butterfly(at, gap, bRe, bIm, cRe, cIm, productRe(re, im, c, s), productIm(re, im, c, s)),
        );
      }
    }
  }
}

/** Along the last direction. The two lines are a row's even and odd points, and one more pass joins them. */
export function transformRows(re: usize, im: usize, count: usize, n: usize, scale: f64): void {
  const half = n / 2;
  const factor = f64x2.splat(scale);
  for (let row: usize = 0; row < 8 * count; row += 8 * n) {
    for (let k: usize = 0; k < half; k++) {
      const from = row + 16 * k;
      put(
        buffer + reversed(k, half) * ENTRY,
        f64x2.mul(factor, v128.load(re + from)),
        f64x2.mul(factor, v128.load(im + from)),
      );
    }
    transformLine(buffer, half);
    for (let k: usize = 0; k < half; k += 2) {
      const at = buffer + k * ENTRY;
      const evenRe = f64x2.shuffle(v128.load(at), v128.load(at, 32), 0, 2);
      const evenIm = f64x2.shuffle(v128.load(at, 16), v128.load(at, 48), 0, 2);
      const oddRe = f64x2.shuffle(v128.load(at), v128.load(at, 32), 1, 3);
      const oddIm = f64x2.shuffle(v128.load(at, 16), v128.load(at, 48), 1, 3);
      const c = v128.load(cosines + 8 * (n + k));
      const s = v128.load(sines + 8 * (n + k));
      const turnedRe = productRe(oddRe, oddIm, c, s);
      const turnedIm = productIm(oddRe, oddIm, c, s);
      const to = row + 8 * k;
      v128.store(re + to, f64x2.add(evenRe, turnedRe));
      v128.store(im + to, f64x2.add(evenIm, turnedIm));
      v128.store(re + to + 8 * half, f64x2.sub(evenRe, turnedRe));
      v128.store(im + to + 8 * half, f64x2.sub(evenIm, turnedIm));
    }
  }
}

/** Along a direction whose points lie `stride` apart. The two lines are neighbouring columns. */
export function transformColumns(re: usize, im: usize, count: usize, n: usize, stride: usize): void {
  const pairs = min(PAIRS, stride / 2);
  // A spare cache line, or the lines would compete for the same places in the cache.
  const pitch = (n + 2) * ENTRY;
  for (let block: usize = 0; block < 8 * count; block += 8 * n * stride) {
    for (let first = block; first < block + 8 * stride; first += 16 * pairs) {
      for (let k: usize = 0; k < n; k++) {
        const from = first + 8 * k * stride;
        const to = buffer + reversed(k, n) * ENTRY;
        for (let pair: usize = 0; pair < pairs; pair++)
          put(to + pair * pitch, v128.load(re + from + 16 * pair), v128.load(im + from + 16 * pair));
      }
      for (let pair: usize = 0; pair < pairs; pair++) transformLine(buffer + pair * pitch, n);
      for (let k: usize = 0; k < n; k++) {
        const to = first + 8 * k * stride;
        for (let pair: usize = 0; pair < pairs; pair++) {
          const from = buffer + k * ENTRY + pair * pitch;
          v128.store(re + to + 16 * pair, v128.load(from));
          v128.store(im + to + 16 * pair, v128.load(from, 16));
        }
      }
    }
  }
}
