// A real problem that looks the same in every direction has ∂u/∂τ = (ν/2) r^{1−d} (r^{d−1} u′)′ + f, in τ = T − t.
import { multiply, ONE, total } from "../../formula/algebra/algebra.ts";
import { field } from "../../formula/emit/field.ts";
import { fixedFields } from "../../formula/emit/fixed-field.ts";
import { coordinate, number, slope, type Formula } from "../../formula/syntax.ts";
import { readsSlopes, substitute, variesWithX } from "../../formula/tree.ts";
import { emptyWave, mass, pointAt, pointCount, type Points, type Wave } from "../../formula/wave.ts";
import { mean, norm, range } from "../../numerics/vectors.ts";
import { finestSpan } from "../analysis/features/details.ts";
import { safeTimeStep } from "../analysis/features/narrow-features.ts";
import { measureScales } from "../analysis/scales.ts";
import { Expander } from "../analysis/structure/expand.ts";
import { differenceOf, scale } from "../analysis/structure/terms.ts";
import { withDriftInSight } from "../box/damped.ts";
import { pathReach } from "../box/path-reach.ts";
import { isOpen } from "../domain.ts";
import type { Equation } from "../equation.ts";
import { change, type Solution } from "./split-step.ts";

const TOLERANCE = 2e-4;
const FEWEST = { cells: 256, steps: 32 };
/** Cells times steps, for one walk. */
const MOST_WORK = 1e7;
const SAMPLES_IN_A_CELL = 16;
const WIDENING = 1.5;

/** The equation along one ray, if the form of G and f proves that they read x and Z only through x·x, x·Z and Z·Z. */
export function alongRay(equation: Equation): Equation | undefined {
  const { dimension, nu, T, ends } = equation;
  if (!equation.real || !isOpen(equation.domain)) return undefined;
  const { expand } = new Expander();
  const products = [
    [coordinate, coordinate],
    [coordinate, slope],
    [slope, slope],
  ].map(([a, b]) => ({
    whole: expand(total(range(dimension).map((k) => multiply(a(k), b(k))))),
    onRay: multiply(a(0), b(0)),
  }));
  /** What a multiple of one of those products is on the ray. */
  function onRay(node: Formula): Formula | undefined {
    const terms = expand(node);
    if (terms.size !== dimension) return undefined;
    const [{ coefficient }] = terms.values();
    const found = products.find(({ whole }) => differenceOf(terms, scale(whole, coefficient)).size === 0);
    return found && coefficient[1] === 0 ? multiply(number(coefficient[0]), found.onRay) : undefined;
  }
  const rests = [equation.terminal, equation.driver].map((given) =>
    substitute(given, (node) => onRay(node) && ONE),
  );
  if (rests.some((rest) => variesWithX(rest) || readsSlopes(rest))) return undefined;
  // Paths from the furthest point that is shown end near this radius.
  const shell = Math.sqrt(Math.max(...ends.map(norm)) ** 2 + dimension * nu * T);
  return {
    ...equation,
    dimension: 1,
    terminal: substitute(equation.terminal, onRay),
    driver: substitute(equation.driver, onRay),
    ends: [[shell]],
  };
}

/** Refine the cells and the steps together, and then check the answer on a longer ray. */
export function* radialSolution(
  ray: Equation,
  shown: Points,
  stops: number[],
): Generator<number, Solution | undefined> {
  const [M] = stops;
  const length = ray.ends[0][0] + pathReach(ray).distances[0];
  const surveyed = withDriftInSight(ray);
  const toTouchDriver = ray.T / safeTimeStep(surveyed, measureScales(ray).amplitude);
  let cells = Math.max(FEWEST.cells, Math.ceil((2 * length) / finestSpan(surveyed, 0, [length])));
  let steps = M * Math.ceil(Math.max(FEWEST.steps, toTouchDriver) / M);
  let best: (Solution & RadialGrid) | undefined;
  const gap = (a: Wave[], b: Wave[]): number => {
    const [now, before] = [a, b].map((waves) => waves[waves.length - 1]);
    return Number.isFinite(mass(now) + mass(before)) ? change(now, before) : Infinity;
  };
  for (; cells * steps <= MOST_WORK && !(best && best.uncertainty < TOLERANCE); cells *= 2, steps *= 2) {
    const grid = { spacing: length / cells, cells, steps };
    const waves = yield* walkRay(ray, grid, shown, stops);
    best = { ...grid, waves, uncertainty: best ? gap(waves, best.waves) : Infinity };
  }
  if (!best) return undefined;
  const longer = yield* walkRay(ray, { ...best, cells: Math.ceil(WIDENING * best.cells) }, shown, stops);
  return { waves: best.waves, uncertainty: best.uncertainty + gap(longer, best.waves) };
}

interface RadialGrid {
  spacing: number;
  cells: number;
  /** A multiple of M. */
  steps: number;
}

/** Finite volumes round r = 0, h, 2h, …. Steps are backward differences of second order, with f extrapolated. */
function* walkRay(
  { nu, T, terminal, driver }: Equation,
  { spacing, cells, steps }: RadialGrid,
  shown: Points,
  stops: number[],
): Generator<number, Wave[]> {
  const d = shown.dimension;
  const dt = T / steps;
  const line = (x: ArrayLike<number>): Points => ({ dimension: 1, x: Float64Array.from(x) });
  const radii = range(pointCount(shown)).map((p) => norm(pointAt(shown, p)));
  // Each face's area over the shell's volume, times ν Δt / 2h. The last cell has no outer face.
  const inner = new Float64Array(cells);
  const outer = new Float64Array(cells);
  for (let i = 0; i < cells; i++) {
    const ratio = Math.max(0, i - 0.5) / (i + 0.5);
    const rate = (nu * dt * d) / (2 * spacing ** 2 * (i + 0.5) * (1 - ratio ** d));
    inner[i] = rate * ratio ** (d - 1);
    outer[i] = i < cells - 1 ? rate : 0;
  }
  const ahead = new Float64Array(cells);
  /** Solves (weight − Δt ν Δ/2) u = known in place, by Thomas's algorithm. */
  function diffuse(known: Float64Array, weight: number): Float64Array {
    for (let i = 0; i < cells; i++) {
      const pivot = weight + outer[i] + (i > 0 ? inner[i] * (1 - ahead[i - 1]) : 0);
      ahead[i] = outer[i] / pivot;
      known[i] = (known[i] + (i > 0 ? inner[i] * known[i - 1] : 0)) / pivot;
    }
    for (let i = cells - 2; i >= 0; i--) known[i] += ahead[i] * known[i + 1];
    return known;
  }

  const f = fixedFields([driver], line(range(cells).map((i) => i * spacing)));
  const { im } = emptyWave(cells);
  const Z = new Float64Array(cells);
  function drive(t: number, u: Float64Array): Float64Array {
    for (let i = 1; i < cells - 1; i++) Z[i] = (u[i + 1] - u[i - 1]) / (2 * spacing);
    return f(t, { re: u, im }, Z)[0].re;
  }

  const G = field(terminal);
  const places = range(cells * SAMPLES_IN_A_CELL).map((n) => spacing * ((n + 0.5) / SAMPLES_IN_A_CELL - 0.5));
  const samples = G(line(places), T).re;
  let u: Float64Array = Float64Array.from(range(cells), (i) =>
    mean(samples.subarray(i * SAMPLES_IN_A_CELL, (i + 1) * SAMPLES_IN_A_CELL)),
  );
  let before = u;
  const waves = [G(line(radii), T)];
  for (let n = 1; n <= steps; n++) {
    // The first step has none before it, and f may not read the slope of G.
    const foretold = n === 1 ? diffuse(u.slice(), 1) : u.map((value, i) => 2 * value - before[i]);
    const rates = drive(T - n * dt, foretold);
    const known = u.map((value, i) => (n === 1 ? value : 2 * value - before[i] / 2) + dt * rates[i]);
    before = u;
    u = diffuse(known, n === 1 ? 1 : 1.5);
    if ((steps - n) * stops[0] !== stops[waves.length] * steps) continue;
    const re = Float64Array.from(radii, (r) => {
      const i = Math.floor(r / spacing);
      return u[i] + (r / spacing - i) * (u[i + 1] - u[i]);
    });
    waves.push({ re, im: new Float64Array(re.length) });
    yield n / steps;
  }
  return waves;
}
