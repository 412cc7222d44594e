// The draws of numerics/random.ts and the points of training/sample.ts, four points at a time.
import { cosineFrom, half, halfTurns, log, one, restOfAngle, sineFrom, two } from "./functions";
import { add, address, entry, mul, mulAdd, sub } from "./vectors";

const HASH = memory.data<u32>([0x7feb352d, 0x846ca68b, 0x9e3779b9]);
const LATTICE_STEPS = memory.data<u32>([0xc13fa9a9, 0x91e10da5]);
const FACTORS = memory.data<f32>([1.0 / 8388608, -2, (2 * Math.PI) as f32]);

function hash(seed: v128): v128 {
  let x = i32x4.mul(v128.xor(seed, i32x4.shr_u(seed, 16)), entry(HASH, 0));
  x = i32x4.mul(v128.xor(x, i32x4.shr_u(x, 15)), entry(HASH, 1));
  return v128.xor(x, i32x4.shr_u(x, 16));
}

function subKey(key: v128, n: i32): v128 {
  return hash(i32x4.add(key, i32x4.splat((n + 1) * 0x9e3779b9)));
}

function toUnit(bits: v128): v128 {
  return mul(add(f32x4.convert_i32x4_s(i32x4.shr_u(bits, 9)), half()), entry(FACTORS, 0));
}

function uniform(key: v128, n: i32): v128 {
  return toUnit(subKey(key, n));
}

/** The numbers of four points within the batch. Places past the last point repeat it. */
function numbersAt(p: i32, first: i32, count: i32): v128 {
  return i32x4.min_s(i32x4.add(i32x4.splat(first + p), i32x4(0, 1, 2, 3)), i32x4.splat(first + count - 1));
}

function pointKeys(key: i32, numbers: v128): v128 {
  const offsets = i32x4.mul(i32x4.add(numbers, i32x4.splat(1)), entry(HASH, 2));
  return hash(i32x4.add(i32x4.splat(key), offsets));
}

/** Draws `draw` and `draw` + 1 of every four in each point's noise, into d rows of `radii` and of `angles`. */
export function drawUniforms(
  radii: i32,
  angles: i32,
  draw: i32,
  key: i32,
  first: i32,
  count: i32,
  d: i32,
  n: i32,
): void {
  for (let p = 0; p < n; p += 4) {
    const noise = subKey(pointKeys(key, numbersAt(p, first, count)), 1);
    for (let k = 0; k < d; k++) {
      v128.store(address(radii + k * n + p), uniform(noise, 4 * k + draw));
      v128.store(address(angles + k * n + p), uniform(noise, 4 * k + draw + 1));
    }
  }
}

/** In their place, for one dimension: the points of a lattice. */
export function drawLattice(radii: i32, angles: i32, key: i32, first: i32, count: i32, n: i32): void {
  const lattice = subKey(i32x4.splat(key), -1);
  for (let p = 0; p < n; p += 4) {
    const numbers = numbersAt(p, first, count);
    v128.store(
      address(radii + p),
      toUnit(i32x4.add(subKey(lattice, 0), i32x4.mul(numbers, entry(LATTICE_STEPS, 0)))),
    );
    v128.store(
      address(angles + p),
      toUnit(i32x4.add(subKey(lattice, 1), i32x4.mul(numbers, entry(LATTICE_STEPS, 1)))),
    );
  }
}

/** Box and Muller, in place: the two draws become radius · cos and radius · sin, each with its own deviation. */
export function toNormals(radii: i32, angles: i32, count: i32, ofCosine: f32, ofSine: f32): void {
  for (let at = address(radii); at < address(radii + count); at += 16)
    v128.store(at, f32x4.sqrt(mul(log(v128.load(at)), entry(FACTORS, 1))));
  for (let at: usize = 0; at < address(count); at += 16) {
    const radius = v128.load(address(radii) + at);
    const angle = mul(sub(v128.load(address(angles) + at), half()), entry(FACTORS, 2));
    const turns = halfTurns(angle);
    const r = restOfAngle(angle, turns);
    v128.store(address(radii) + at, mul(mul(radius, f32x4.splat(ofCosine)), cosineFrom(turns, r)));
    v128.store(address(angles) + at, mul(mul(radius, f32x4.splat(ofSine)), sineFrom(turns, r)));
  }
}

/** Add to x a point of the region. `ends` has a row for each coordinate, with each point's own end. */
export function addPlaces(
  x: i32,
  ends: i32,
  isBox: bool,
  batch: i32,
  key: i32,
  first: i32,
  count: i32,
  d: i32,
  n: i32,
): void {
  for (let p = 0; p < n; p += 4) {
    const numbers = numbersAt(p, first, count);
    const place = subKey(pointKeys(key, numbers), 0);
    const along = f32x4.div(
      add(f32x4.convert_i32x4_s(numbers), uniform(place, 0)),
      f32x4.splat(batch as f32),
    );
    for (let k = 0; k < d; k++) {
      const share = isBox && k > 0 ? uniform(place, k) : along;
      const at = address(x + k * n + p);
      const end = v128.load(address(ends + k * n + p));
      v128.store(at, mulAdd(end, sub(mul(two(), share), one()), v128.load(at)));
    }
  }
}

/** The next two copies: x + δ, and then x − δ. */
export function moveBothWays(to: i32, x: i32, delta: i32, count: i32): void {
  for (let at: usize = 0; at < address(count); at += 16) {
    const here = v128.load(address(x) + at);
    const step = v128.load(address(delta) + at);
    v128.store(address(to) + at, add(here, step));
    v128.store(address(to + count) + at, sub(here, step));
  }
}
