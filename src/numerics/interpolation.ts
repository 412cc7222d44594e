// A wave between the points of a periodic grid, by sinc interpolation under a Gaussian window, one direction at a time.
import type { Parts } from "./complex.ts";
import { range } from "./vectors.ts";

/** A uniform periodic grid on a box centred at 0. The last direction varies fastest. */
export interface Lattice {
  halfWidths: number[];
  sizes: number[];
}

/** The grid points that are read on each side: for a picture, and for a wave that is to be stepped further. */
const REACH = { drawn: 14, carried: 32 };

/** The grid points along one direction that give the value at some place, and their weights. */
interface Taps {
  nodes: Int32Array;
  weights: Float64Array;
}

const NO_TAPS: Taps = { nodes: new Int32Array(0), weights: new Float64Array(0) };

function tapsAt(x: number, { halfWidths, sizes }: Lattice, k: number, reach: number): Taps {
  const size = sizes[k];
  const place = ((x / halfWidths[k] + 1) * size) / 2;
  const onGrid = Math.abs(place - Math.round(place)) < 1e-9;
  const first = onGrid ? Math.round(place) : Math.floor(place) - reach + 1;
  const nodes = new Int32Array(onGrid ? 1 : 2 * reach);
  const weights = new Float64Array(nodes.length);
  for (let m = 0; m < nodes.length; m++) {
    const gap = place - first - m;
    nodes[m] = (first + m) & (size - 1);
    weights[m] = onGrid ? 1 : (Math.sin(Math.PI * gap) / (Math.PI * gap)) * Math.exp(-(gap * gap) / reach);
  }
  return { nodes, weights };
}

/** Points that differ only in their last coordinate. */
interface Line {
  /** Along each of the other directions. */
  across: Taps[];
  points: number[];
  /** Along the last direction, for each point. */
  along: Taps[];
}

function linesThrough(x: ArrayLike<number>, grid: Lattice): Line[] {
  const dimension = grid.sizes.length;
  const known = grid.sizes.map(() => new Map<number, Taps & { id: number }>());
  const taps = (p: number, k: number): Taps & { id: number } => {
    const place = x[p * dimension + k];
    const found = known[k].get(place) ?? { ...tapsAt(place, grid, k, REACH.drawn), id: known[k].size };
    known[k].set(place, found);
    return found;
  };
  const count = x.length / dimension;
  const others = range(dimension - 1);
  const lines = new Map<number, Line>();
  for (let p = 0; p < count; p++) {
    const across = others.map((k) => taps(p, k));
    const key = across.reduce((sum, { id }) => sum * count + id, 0);
    const line = lines.get(key) ?? { across, points: [], along: [] };
    lines.set(key, line);
    line.points.push(p);
    line.along.push(taps(p, dimension - 1));
  }
  return [...lines.values()];
}

/** The nodes that any of these taps read. */
function nodesRead(taps: Taps[], size: number): Int32Array {
  const isRead = new Uint8Array(size);
  for (const { nodes } of taps) for (let m = 0; m < nodes.length; m++) isRead[nodes[m]] = 1;
  return Int32Array.from(range(size).filter((n) => isRead[n]));
}

/** A function from values on the grid to values at the points x, listed one after another. Points in a line share most of the work. */
export function interpolator(grid: Lattice, x: ArrayLike<number>): (values: Parts) => Parts {
  const { sizes } = grid;
  const last = sizes.length - 1;
  const count = x.length / sizes.length;
  const lines = linesThrough(x, grid).map((line) => ({ ...line, read: nodesRead(line.along, sizes[last]) }));
  const rowRe = new Float64Array(sizes[last]);
  const rowIm = new Float64Array(sizes[last]);

  function addRows(values: Parts, line: (typeof lines)[0], k: number, row: number, weight: number): void {
    if (k < last) {
      const { nodes, weights } = line.across[k];
      for (let m = 0; m < nodes.length; m++)
        addRows(values, line, k + 1, row * sizes[k] + nodes[m], weight * weights[m]);
    } else addRow(values, row * sizes[last], weight, line.read, rowRe, rowIm);
  }

  return (values) => {
    const found = { re: new Float64Array(count), im: new Float64Array(count) };
    for (const line of lines) {
      addRows(values, line, 0, 0, 1);
      readRow(rowRe, rowIm, line, found);
      rowRe.fill(0);
      rowIm.fill(0);
    }
    return found;
  };
}

function addRow(
  { re, im }: Parts,
  first: number,
  weight: number,
  read: Int32Array,
  rowRe: Float64Array,
  rowIm: Float64Array,
): void {
  for (let m = 0; m < read.length; m++) {
    const n = read[m];
    rowRe[n] += weight * re[first + n];
    rowIm[n] += weight * im[first + n];
  }
}

function readRow(rowRe: Float64Array, rowIm: Float64Array, { points, along }: Line, found: Parts): void {
  for (let n = 0; n < points.length; n++) {
    const { nodes, weights } = along[n];
    let re = 0;
    let im = 0;
    for (let m = 0; m < nodes.length; m++) {
      re += weights[m] * rowRe[nodes[m]];
      im += weights[m] * rowIm[nodes[m]];
    }
    found.re[points[n]] = re;
    found.im[points[n]] = im;
  }
}

/** The same wave on another grid, as a new array. It is 0 beyond the box that it comes from. */
export function resampled(values: Parts, from: Lattice, to: Lattice): Parts {
  return to.sizes.reduce((wave, size, k) => {
    const stride = from.sizes.slice(k + 1).reduce((a, b) => a * b, 1);
    const taps = range(size).map((n) => {
      const x = to.halfWidths[k] * ((2 * n) / size - 1);
      return Math.abs(x) > from.halfWidths[k] ? NO_TAPS : tapsAt(x, from, k, REACH.carried);
    });
    return {
      re: alongOneDirection(wave.re, from.sizes[k], stride, taps),
      im: alongOneDirection(wave.im, from.sizes[k], stride, taps),
    };
  }, values);
}

function alongOneDirection(values: Float64Array, size: number, stride: number, taps: Taps[]): Float64Array {
  const found = new Float64Array((values.length / size) * taps.length);
  let to = 0;
  for (let block = 0; block < values.length; block += size * stride) {
    for (const { nodes, weights } of taps) {
      for (let m = 0; m < nodes.length; m++) {
        const from = block + nodes[m] * stride;
        const weight = weights[m];
        for (let p = 0; p < stride; p++) found[to + p] += weight * values[from + p];
      }
      to += stride;
    }
  }
  return found;
}
