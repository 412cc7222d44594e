// A wave as a sum of stationary states in a closed box: u(τ) = Σₙ ⟨n|G⟩ e^{−iEₙτ} |n⟩, with τ = T − t.
// H is written in the box's sines or cosines, with V integrated on a much finer grid. A jump or a 1/r then costs few terms.
import { subtract, ZERO } from "../../formula/algebra/algebra.ts";
import type { Formula } from "../../formula/syntax.ts";
import { emptyWave, mass, modulus, type Points, type Wave } from "../../formula/wave.ts";
import { diagonalise } from "../../numerics/diagonalise.ts";
import { gridPoints, seriesOf, type Ends, type Series } from "../../numerics/eigenstates.ts";
import { range } from "../../numerics/vectors.ts";
import { linearPart } from "../analysis/linear-part.ts";
import { terminalOverCells } from "../box/cell-means.ts";
import { signedPoints } from "../box/extension.ts";
import type { Equation } from "../equation.ts";

const SAMPLES_PER_TERM = 8;
/** In units of the shortest wave's energy. V is cut off this far above the wave, or its height would swamp the levels' digits. */
const CEILING = 1e4;

/** From −half to half. */
export interface ClosedBox {
  half: number;
  ends: Ends;
  terms: number;
}

export interface Expansion {
  /** The share of G that the terms cannot hold. */
  lost: number;
  /** The share of the mass in a unit of length at x, averaged over all time. */
  meanDensity(x: number): number;
  /** u at these points, at each τ. The states that together hold a `negligible` share of G are left out. */
  waves(points: Points, times: number[], negligible: number): Wave[];
}

/** sin(m k s) or cos(m k s), scaled to a mean square of 1. */
interface Term {
  m: number;
  sine: boolean;
}

const scaleOf = ({ m }: Term): number => (m === 0 ? 1 : Math.SQRT2);

function termsOf({ ends, terms }: ClosedBox): Term[] {
  return range(terms).map((n) => {
    if (ends === "periodic") return { m: Math.ceil(n / 2), sine: n % 2 === 1 };
    return ends === "dirichlet" ? { m: n + 1, sine: true } : { m: n, sine: false };
  });
}

/** The mean of V times two terms, by the rules for a product of sines and cosines. */
function coupling({ cosines, sines }: Series, a: Term, b: Term): number {
  const scale = (scaleOf(a) * scaleOf(b)) / 4;
  const gap = a.m - b.m;
  const sum = a.m + b.m;
  if (a.sine !== b.sine) return scale * (sines[sum] + Math.sign(a.sine ? gap : -gap) * sines[Math.abs(gap)]);
  const slow = cosines[Math.abs(gap)] * (gap === 0 ? 2 : 1);
  const fast = cosines[sum] * (sum === 0 ? 2 : 1);
  return scale * (a.sine ? slow - fast : slow + fast);
}

function sampled(equation: Equation, formula: Formula, { half, terms }: ClosedBox): Wave {
  const count = SAMPLES_PER_TERM * terms;
  return terminalOverCells(
    { ...equation, terminal: formula },
    { dimension: 1, x: gridPoints(count, -half, 2 * half) },
    [(2 * half) / count],
    (points) => signedPoints(equation.domain, points),
  );
}

function timesTable(weights: Float64Array, rows: Float64Array[]): Float64Array {
  const sums = new Float64Array(rows.length);
  for (let p = 0; p < rows.length; p++) {
    const row = rows[p];
    let sum = 0;
    for (let n = 0; n < weights.length; n++) sum += weights[n] * row[n];
    sums[p] = sum;
  }
  return sums;
}

/** For f = −V u in one dimension. Gives nothing unless V is real, and V and G are finite. */
export function expand(equation: Equation, box: ClosedBox): Expansion | undefined {
  const { half, ends } = box;
  const G = sampled(equation, equation.terminal, box);
  const V = sampled(equation, subtract(ZERO, linearPart(equation.driver)), box);
  const terms = termsOf(box);
  const highest = terms[terms.length - 1].m;
  const [re, im] = [G.re, G.im].map((part) => seriesOf(part, 2 * half, ends, highest));
  const { wavenumber } = re;
  const kinetic = (m: number): number => (equation.nu * (m * wavenumber) ** 2) / 2;

  const sizes = modulus(G);
  const ceiling = V.re[sizes.indexOf(Math.max(...sizes))] + CEILING * kinetic(highest);
  const heights = V.re.map((height) => Math.min(height, ceiling));
  if (V.im.some((part) => part !== 0) || !heights.every(Number.isFinite)) return undefined;
  if (!(mass(G) > 0 && mass(G) < Infinity)) return undefined;

  const potential = seriesOf(heights, 2 * half, ends === "periodic" ? ends : "neumann", 2 * highest);
  const rows = terms.map((term, i) => {
    const row = new Float64Array(i + 1);
    for (let j = 0; j <= i; j++) row[j] = coupling(potential, term, terms[j]);
    row[i] += kinetic(term.m);
    return row;
  });
  const { eigenvalues: energies, project, combine } = diagonalise(rows);
  const [startRe, startIm] = [re, im].map(({ sines, cosines }) =>
    project(terms.map((term) => (term.sine ? sines : cosines)[term.m] / scaleOf(term))),
  );
  const shares = startRe.map((part, n) => (part ** 2 + startIm[n] ** 2) / (mass(G) / sizes.length));
  const termsAt = (x: number): Float64Array =>
    Float64Array.from(
      terms,
      (term) => scaleOf(term) * (term.sine ? Math.sin : Math.cos)(term.m * wavenumber * (x + half)),
    );

  function amplitudesAt(time: number, count: number): Wave {
    const turned = emptyWave(count);
    for (let n = 0; n < count; n++) {
      const cos = Math.cos(energies[n] * time);
      const sin = Math.sin(energies[n] * time);
      turned.re[n] = startRe[n] * cos + startIm[n] * sin;
      turned.im[n] = startIm[n] * cos - startRe[n] * sin;
    }
    return turned;
  }

  function waves({ x }: Points, times: number[], negligible: number): Wave[] {
    let count = shares.length;
    for (let spare = negligible ** 2; shares[count - 1] < spare; count--) spare -= shares[count - 1];
    // A change of basis costs N², so it is made once for each time or once for each point, whichever is less.
    const byTime = 2 * times.length < x.length;
    const table = Array.from(x, (place) => (byTime ? termsAt(place) : project(termsAt(place))));
    const summed = (amplitudes: Float64Array): Float64Array => {
      const weights = byTime ? combine(amplitudes) : amplitudes;
      return timesTable(weights, table);
    };
    return times.map((time) => {
      const amplitudes = amplitudesAt(time, count);
      return { re: summed(amplitudes.re), im: summed(amplitudes.im) };
    });
  }

  const meanDensity = (x: number): number =>
    project(termsAt(x)).reduce((sum, value, n) => sum + shares[n] * value ** 2, 0) / (2 * half);
  const held = shares.reduce((sum, share) => sum + share);
  return { lost: Math.sqrt(Math.max(0, 1 - held)), meanDensity, waves };
}
