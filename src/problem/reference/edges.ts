// A potential with sharp edges, as a grid can hold it. Its value at the points, or its mean over the cells, would get
// every reflection wrong at second order. So it is sampled on a finer grid, and keeps the frequencies that the grid has.
import { mentions } from "../../formula/tree.ts";
import { modulus, peak, type Points, type Wave } from "../../formula/wave.ts";
import { FourierGrid } from "../../numerics/fourier-grid.ts";
import { range } from "../../numerics/vectors.ts";
import { linearPart } from "../analysis/linear-part.ts";
import { terminalOverCells } from "../box/cell-means.ts";
import { breaksOf } from "../box/damped.ts";
import type { PeriodicBox } from "../box/periodic-box.ts";
import { fold } from "../domain.ts";
import type { Equation } from "../equation.ts";

/** How many times finer the samples are, for one and two directions. */
const FINER = [16, 2];
/** As a share of the grid's highest kinetic energy. A step would turn a higher wall's phase so far that it looked like a well. */
const CEILING = 0.4;
/** As a share of the peak of G. */
const FAINT = 0.01;

export interface Edges {
  /** The driver's linear part, which is −V, faded. */
  linear: Wave;
  /** Was any of V too high for this grid? */
  cutOff: boolean;
}

/** Does the potential have a jump or a kink? */
export const hasEdges = ({ driver }: Equation): boolean => breaksOf(linearPart(driver)).length > 0;

export const highestEnergy = (nu: number, spacings: number[]): number =>
  spacings.reduce((sum, spacing) => sum + (nu / 2) * (Math.PI / spacing) ** 2, 0);

/** Gives nothing for a potential that moves, or is not finite on the finer grid. */
export function edgesOn(equation: Equation, box: PeriodicBox): Edges | undefined {
  const { dimension, domain, nu } = equation;
  const { grid, spacings, fade } = box;
  const formula = linearPart(equation.driver);
  if (mentions(formula, "t")) return undefined;
  const finer = FINER[dimension - 1];
  const fine = new FourierGrid(
    grid.halfWidths,
    grid.sizes.map((size) => finer * size),
  );
  const x = new Float64Array(fine.count * dimension);
  for (let n = 0; n < x.length; n++) x[n] = fine.position(Math.floor(n / dimension), n % dimension);
  const folded = (points: Points): Points =>
    domain.boundary === "open" ? points : { dimension, x: points.x.map((y) => fold(domain, y).x) };
  // V is even about a wall, even where the wave is odd.
  const even = { ...domain, boundary: domain.boundary === "periodic" ? "periodic" : "neumann" } as const;
  const samples = terminalOverCells(
    { ...equation, terminal: formula, domain: even },
    { dimension, x },
    spacings.map((spacing) => spacing / finer),
    folded,
  );
  if (!samples.re.every(Number.isFinite) || !samples.im.every(Number.isFinite)) return undefined;

  const beneath = onFinerGrid(grid.sizes, finer, (n) => finer * n).map((p) => -samples.re[p]);
  const ceiling = heightOfWave(beneath, box.terminal) + CEILING * highestEnergy(nu, spacings);
  const kept = samples.re.map((value) => Math.max(value, -ceiling));
  const modes = onFinerGrid(grid.sizes, finer, (n, size) => (2 * n < size ? n : n + (finer - 1) * size));

  function held(part: Float64Array): Float64Array {
    if (part.every((value) => value === 0)) return new Float64Array(grid.count);
    const all = { re: part, im: new Float64Array(part.length) };
    fine.transform(all, "modes");
    const low = {
      re: Float64Array.from(modes, (p) => all.re[p]),
      im: Float64Array.from(modes, (p) => all.im[p]),
    };
    grid.transform(low, "values");
    return low.re.map((value, p) => (value * fade[p]) / finer ** dimension);
  }
  const cutOff = samples.re.some((value) => value < -ceiling);
  return { cutOff, linear: { re: held(kept), im: held(samples.im) } };
}

/** For each entry of a grid, the entry of a finer one that it stands for, given that along each direction. */
function onFinerGrid(sizes: number[], finer: number, along: (n: number, size: number) => number): number[] {
  return sizes.reduce(
    (entries, size) =>
      entries.flatMap((entry) => range(size).map((n) => entry * finer * size + along(n, size))),
    [0],
  );
}

/** The highest V under any part of G that is not faint. */
function heightOfWave(V: number[], G: Wave): number {
  const faint = FAINT * peak(G);
  return modulus(G).reduce(
    (highest, size, p) => (size >= faint ? Math.max(highest, V[p]) : highest),
    -Infinity,
  );
}
