// The pooled network at one point x and round it, by the three-group rule for E.
// Each coordinate is put in one of three groups, and the six nodes move one group at a time by ±σ√3, with random signs.
// Every coordinate then sees Gauss and Hermite's rule, so the average is exact for Σφ.
import { emptyWave, pointCount, type Complex, type Points, type Wave } from "../../formula/wave.ts";
import type { Architecture, Ridge } from "./architecture.ts";
import { addFeatures, CurveTable, evaluateCurve } from "./curve.ts";

/** x itself, and then each group moved forwards and backwards. */
export const NODES = 7;
export const NODE_WEIGHTS = [0, 1 / 6, 1 / 6, 1 / 6, 1 / 6, 1 / 6, 1 / 6];

/** Points, with the jump and the group of each of their coordinates. */
export interface Batch {
  points: Points;
  jumps: Float64Array;
  turns: Uint8Array;
}

/** Which of a coordinate's three values (x, x + jump, x − jump) it has at a node. */
export const valueAtNode = (node: number, turn: number): number =>
  node > 0 && (node - 1) >> 1 === turn ? 2 - (node & 1) : 0;
/** The multiple of the jump in each of those three values. */
export const SIGNS = [0, 1, -1];

/** What ρ is read at, for u·y. With three or more squares in the pool, no node of the rule makes their sum negative. */
const argumentOf = ({ radial }: Ridge, sum: number): number => (radial ? Math.sqrt(1 + sum) : sum);

export class PooledNetwork {
  readonly tables: CurveTable[];
  // What `visit` finds. Each is Re and Im at one node after another.
  readonly S = new Float64Array(2 * NODES);
  /** ∇S·∇S */
  readonly squares = new Float64Array(2 * NODES);
  /** E S(x + δ). Each ρ is averaged in its own variable, since sampling it makes long runs blow up. */
  readonly average = new Float64Array(2);
  private readonly architecture: Architecture;
  private readonly weights: Float64Array;
  /** For each coordinate and each of its values: φ and φ′, and each pool's term and slope. */
  private readonly phis: Float64Array;
  private readonly terms: Float64Array;
  private readonly slopes: Float64Array;
  /** At each node: y, and ∇S. */
  private readonly pools: Float64Array;
  private readonly Z: Float64Array;
  /** The mean and the covariance of y(x + δ). */
  private readonly means: Float64Array;
  private readonly covariance: Float64Array;
  private readonly perPool: Float64Array;
  private readonly scratch = new Float64Array(6);

  constructor(architecture: Architecture, weights: Float64Array) {
    const { dimension, poolCount, groups } = architecture;
    this.architecture = architecture;
    this.weights = weights;
    this.tables = groups.map(({ curve }) => new CurveTable(curve, weights));
    this.phis = new Float64Array(12 * dimension);
    this.terms = new Float64Array(3 * dimension * poolCount);
    this.slopes = new Float64Array(3 * dimension * poolCount);
    this.pools = new Float64Array(NODES * poolCount);
    this.Z = new Float64Array(2 * NODES * dimension);
    this.means = new Float64Array(poolCount);
    this.covariance = new Float64Array(poolCount * poolCount);
    this.perPool = new Float64Array(2 * poolCount);
  }

  /** What coordinate k adds to each pool when it is x, and the slopes of that. */
  poolTerms(k: number, x: number, terms: Float64Array, slopes: Float64Array, at: number): void {
    const { forms, pooled, groups, groupOf } = this.architecture;
    for (let b = 0; b < forms.length; b++) {
      terms[at + b] = forms[b][k] * x;
      slopes[at + b] = forms[b][k];
    }
    if (pooled < 0) return;
    const { centre, width } = groups[pooled];
    const s = groupOf[k] === pooled ? (x - centre) / width : 0;
    terms[at + forms.length] = s * s;
    slopes[at + forms.length] = (2 * s) / width;
  }

  /** Add Σρ at these pools to a complex number. */
  addRidges(pools: Float64Array, into: Float64Array): void {
    for (const ridge of this.architecture.ridges) {
      evaluateCurve(ridge.curve, this.weights, argumentOf(ridge, along(ridge, pools, 0, 1)), this.scratch);
      into[0] += this.scratch[0];
      into[1] += this.scratch[1];
    }
  }

  /** S at each point. */
  valuesAt(points: Points): Wave {
    const { dimension, groupOf, poolCount } = this.architecture;
    const { pools, terms, slopes, phis, average: sum } = this;
    const S = emptyWave(pointCount(points));
    for (let p = 0; p < S.re.length; p++) {
      sum[0] = this.weights[0];
      sum[1] = this.weights[1];
      pools.fill(0);
      for (let k = 0; k < dimension; k++) {
        const x = points.x[p * dimension + k];
        this.tables[groupOf[k]].read(x, phis, 0);
        sum[0] += phis[0];
        sum[1] += phis[1];
        this.poolTerms(k, x, terms, slopes, 0);
        for (let b = 0; b < poolCount; b++) pools[b] += terms[b];
      }
      this.addRidges(pools, sum);
      S.re[p] = sum[0];
      S.im[p] = sum[1];
    }
    return S;
  }

  visit(batch: Batch, p: number): void {
    const { dimension, groupOf, poolCount, ridges } = this.architecture;
    const { phis, terms, pools, means, covariance, S, average, scratch } = this;
    for (const sums of [pools, means, covariance, S, average]) sums.fill(0);
    for (let k = 0, n = p * dimension; k < dimension; k++, n++) {
      for (let v = 0; v < 3; v++) {
        const x = batch.points.x[n] + SIGNS[v] * batch.jumps[n];
        this.tables[groupOf[k]].read(x, phis, 12 * k + 4 * v);
        this.poolTerms(k, x, terms, this.slopes, (3 * k + v) * poolCount);
      }
      // Node 0 gathers the sums at x, and the others how they differ from those.
      const node = 1 + 2 * batch.turns[n];
      for (let part = 0; part < 2; part++) {
        const here = phis[12 * k + part];
        S[part] += here;
        S[2 * node + part] += phis[12 * k + 4 + part] - here;
        S[2 * node + 2 + part] += phis[12 * k + 8 + part] - here;
      }
      for (let b = 0, at = 3 * k * poolCount; b < poolCount; b++) {
        const rise = (terms[at + poolCount + b] - terms[at + 2 * poolCount + b]) / 2;
        pools[b] += terms[at + b];
        pools[node * poolCount + b] += terms[at + poolCount + b] - terms[at + b];
        pools[(node + 1) * poolCount + b] += terms[at + 2 * poolCount + b] - terms[at + b];
        if (rise === 0) continue;
        for (let a = 0; a <= b; a++)
          covariance[b * poolCount + a] +=
            (rise * (terms[at + poolCount + a] - terms[at + 2 * poolCount + a])) / 6;
      }
    }
    S[0] += this.weights[0];
    S[1] += this.weights[1];
    for (let node = 1; node < NODES; node++) {
      for (let part = 0; part < 2; part++) {
        S[2 * node + part] += S[part];
        average[part] += S[2 * node + part] / 6;
      }
      for (let b = 0; b < poolCount; b++) {
        pools[node * poolCount + b] += pools[b];
        means[b] += pools[node * poolCount + b] / 6;
      }
    }
    for (const ridge of ridges) {
      for (let v = 0; v < 3; v++) {
        evaluateCurve(ridge.curve, this.weights, this.ownNode(ridge, v), scratch);
        average[0] += OWN_WEIGHTS[v] * scratch[0];
        average[1] += OWN_WEIGHTS[v] * scratch[1];
      }
    }
    for (let node = 0; node < NODES; node++) this.finishNode(batch, p, node);
  }

  /** Where the three-point rule reads a ρ. */
  private ownNode(ridge: Ridge, v: number): number {
    const { pools, factors } = ridge;
    let variance = 0;
    for (let m = 0; m < pools.length; m++) {
      for (let n = 0; n < pools.length; n++) {
        const at = Math.max(pools[m], pools[n]) * this.architecture.poolCount + Math.min(pools[m], pools[n]);
        variance += factors[m] * factors[n] * this.covariance[at];
      }
    }
    const jump = Math.sqrt(3 * Math.max(0, variance));
    return argumentOf(ridge, along(ridge, this.means, 0, 1) + SIGNS[v] * jump);
  }

  /** Add the ridges to S at a node, and find ∇S there. */
  private finishNode({ turns }: Batch, p: number, node: number): void {
    const { dimension, poolCount, ridges } = this.architecture;
    const { perPool, scratch, slopes, phis, Z } = this;
    perPool.fill(0);
    for (const ridge of ridges) {
      const q = argumentOf(ridge, along(ridge, this.pools, node * poolCount, 1));
      evaluateCurve(ridge.curve, this.weights, q, scratch);
      this.S[2 * node] += scratch[0];
      this.S[2 * node + 1] += scratch[1];
      for (let n = 0; n < ridge.pools.length; n++) {
        const factor = ridge.radial ? ridge.factors[n] / (2 * q) : ridge.factors[n];
        perPool[2 * ridge.pools[n]] += factor * scratch[2];
        perPool[2 * ridge.pools[n] + 1] += factor * scratch[3];
      }
    }
    let squareRe = 0;
    let squareIm = 0;
    for (let k = 0; k < dimension; k++) {
      const v = 3 * k + valueAtNode(node, turns[p * dimension + k]);
      let re = phis[4 * v + 2];
      let im = phis[4 * v + 3];
      for (let b = 0; b < poolCount; b++) {
        re += perPool[2 * b] * slopes[v * poolCount + b];
        im += perPool[2 * b + 1] * slopes[v * poolCount + b];
      }
      Z[2 * (node * dimension + k)] = re;
      Z[2 * (node * dimension + k) + 1] = im;
      squareRe += re * re - im * im;
      squareIm += 2 * re * im;
    }
    this.squares[2 * node] = squareRe;
    this.squares[2 * node + 1] = squareIm;
  }

  /** Im ∇S at x, after `visit`. Times ν, it is the velocity that carries |u|² along. */
  phaseSlope(k: number): number {
    return this.Z[2 * k + 1];
  }

  /** After `visit`: the derivative in each weight of  a S(x) + b E S + Σₙ cₙ ½ ∇S·∇S,  where c is a at x and b/6 at the other nodes, times −iκ. */
  fillRow(batch: Batch, p: number, a: Complex, b: Complex, kappa: number, row: Float64Array): void {
    const { dimension, groups, groupOf, poolCount, ridges } = this.architecture;
    const { Z, perPool, slopes, scratch: pulls } = this;
    row.fill(0);
    row[0] = a[0] + b[0];
    row[1] = a[1] + b[1];
    // ∇S at each node is first multiplied by that node's −iκc.
    for (let node = 0; node < NODES; node++) {
      const cRe = kappa * (node === 0 ? a[1] : b[1] / 6);
      const cIm = -kappa * (node === 0 ? a[0] : b[0] / 6);
      perPool.fill(0);
      for (let k = 0, n = 2 * node * dimension; k < dimension; k++, n += 2) {
        const re = cRe * Z[n] - cIm * Z[n + 1];
        Z[n + 1] = cRe * Z[n + 1] + cIm * Z[n];
        Z[n] = re;
        const at = (3 * k + valueAtNode(node, batch.turns[p * dimension + k])) * poolCount;
        for (let pool = 0; pool < poolCount; pool++) {
          perPool[2 * pool] += re * slopes[at + pool];
          perPool[2 * pool + 1] += Z[n + 1] * slopes[at + pool];
        }
      }
      for (const ridge of ridges) {
        const q = argumentOf(ridge, along(ridge, this.pools, node * poolCount, 1));
        const chain = ridge.radial ? 1 / (2 * q) : 1;
        const own = node === 0 ? 1 : 0;
        const pullRe = chain * along(ridge, perPool, 0, 2);
        const pullIm = chain * along(ridge, perPool, 1, 2);
        addFeatures(ridge.curve, q, own * a[0], own * a[1], pullRe, pullIm, row);
      }
    }
    for (const ridge of ridges) {
      for (let v = 0; v < 3; v++) {
        const share = OWN_WEIGHTS[v];
        addFeatures(ridge.curve, this.ownNode(ridge, v), share * b[0], share * b[1], 0, 0, row);
      }
    }
    for (let k = 0, n = p * dimension; k < dimension; k++, n++) {
      pulls.fill(0, 0, 6);
      for (let node = 0; node < NODES; node++) {
        const v = valueAtNode(node, batch.turns[n]);
        pulls[2 * v] += Z[2 * (node * dimension + k)];
        pulls[2 * v + 1] += Z[2 * (node * dimension + k) + 1];
      }
      for (let v = 0; v < 3; v++) {
        const own = v === 0 ? 1 : 0;
        const x = batch.points.x[n] + SIGNS[v] * batch.jumps[n];
        const re = own * a[0] + OWN_WEIGHTS[v] * b[0];
        const im = own * a[1] + OWN_WEIGHTS[v] * b[1];
        addFeatures(groups[groupOf[k]].curve, x, re, im, pulls[2 * v], pulls[2 * v + 1], row);
      }
    }
  }
}

/** Gauss and Hermite's weights for a curve's own three values. */
const OWN_WEIGHTS = [2 / 3, 1 / 6, 1 / 6];

/** u·values, where pool b's value is at first + b · stride. */
function along({ pools, factors }: Ridge, values: Float64Array, first: number, stride: number): number {
  let sum = 0;
  for (let n = 0; n < pools.length; n++) sum += factors[n] * values[first + pools[n] * stride];
  return sum;
}
