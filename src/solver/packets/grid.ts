// The points that a step is trained on: a uniform grid over the region, row by row.
import type { Points, Wave } from "../../formula/wave.ts";
import { clamp, range } from "../../numerics/vectors.ts";
import { isOpen, type Domain } from "../../problem/domain.ts";
import { periodOf } from "./images.ts";
import type { ShapeLimits } from "./packet.ts";
import type { Region } from "./region.ts";
import { GRID, MARGIN, SHAPE } from "./tuning.ts";

export interface Grid extends Region {
  dimension: number;
  domain: Domain;
  /** Along one direction there is a single row. */
  columns: number;
  rows: number;
  /** The first point's coordinates, and the gaps between points. */
  starts: number[];
  spacings: number[];
  points: Points;
  /** How much each point's residual counts. */
  importance: Float64Array;
  limits: ShapeLimits;
}

/** From 0 inside the region to 1 at the far side of its margin. */
export function depthsOf({ inner, margins }: Region, { dimension, x }: Points): Float64Array {
  const squares = new Float64Array(x.length / dimension);
  x.forEach((value, n) => {
    const k = n % dimension;
    if (margins[k] > 0)
      squares[Math.floor(n / dimension)] += Math.max(0, (Math.abs(value) - inner[k]) / margins[k]) ** 2;
  });
  return squares.map(Math.sqrt);
}

export function makeGrid(region: Region, wanted: number[], domain: Domain, finest = 0): Grid {
  const dimension = wanted.length;
  const halves = region.inner.map((half, k) => half + region.margins[k]);
  const sizes = halves.map((half, k) =>
    clamp(Math.ceil((2 * half) / wanted[k]), 2, GRID.mostPoints[dimension - 1]),
  );
  const spacings = halves.map((half, k) => (2 * half) / sizes[k]);
  const starts = halves.map((half, k) => spacings[k] / 2 - half);
  const [columns, rows = 1] = sizes;
  const x = new Float64Array(columns * rows * dimension).map((_, n) => {
    const p = Math.floor(n / dimension);
    const k = n % dimension;
    return starts[k] + spacings[k] * (k === 0 ? p % columns : Math.floor(p / columns));
  });
  const points = { dimension, x };
  const taper = MARGIN.taper[region.absorbs ? "absorbing" : "fed"];
  const period = periodOf(domain);
  const widestOpen = halves.map((half) => (region.absorbs ? half : Infinity));
  return {
    ...region,
    dimension,
    domain,
    columns,
    rows,
    starts,
    spacings,
    points,
    importance: depthsOf(region, points).map((depth) => Math.exp(-taper * depth ** 2)),
    limits: {
      dimension,
      spacings: spacings.map((spacing) => Math.max(spacing, finest)),
      widest: isOpen(domain) ? widestOpen : halves.map(() => SHAPE.widest[dimension - 1] * period),
      reach: halves.map((half) => (isOpen(domain) ? half : period)),
    },
  };
}

/** Along direction k, the share of a wave on the grid that has too few points to a wavelength. */
export function roughness({ columns, rows, domain }: Grid, wave: Wave, k: number): number {
  const length = k === 0 ? columns : rows;
  const stride = k === 0 ? 1 : columns;
  const mirror = domain.boundary === "dirichlet" ? -1 : 1;
  const periodic = domain.boundary === "periodic";
  const line = new Float64Array(length + 2);
  let rough = 0;
  let all = 0;
  for (const part of [wave.re, wave.im]) {
    for (const across of range(k === 0 ? rows : columns)) {
      const first = across * (k === 0 ? columns : 1);
      for (let n = 0; n < length; n++) line[n + 1] = part[first + n * stride];
      for (let n = 1; n <= length; n++) all += line[n] * line[n];
      for (let pass = 0; pass < GRID.filterPasses; pass++) {
        let before = periodic ? line[length] : mirror * line[1];
        line[length + 1] = periodic ? line[1] : mirror * line[length];
        for (let n = 1; n <= length; n++) {
          const here = line[n];
          line[n] = (2 * here - before - line[n + 1]) / 4;
          before = here;
        }
      }
      // An open edge is no mirror, so what it spoils is left out.
      const skipped = isOpen(domain) ? GRID.filterPasses : 0;
      for (let n = 1 + skipped; n <= length - skipped; n++) rough += line[n] * line[n];
    }
  }
  return Math.sqrt(rough / all) || 0;
}
