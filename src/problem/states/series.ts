// A state as a formula: a short series on its box, so that all that handles G handles a state too.
import { add, extreme, multiply, ONE, subtract } from "../../formula/algebra/algebra.ts";
import { call, coordinate, number, type Formula } from "../../formula/syntax.ts";
import { dot } from "../../numerics/vectors.ts";
import { isOpen, type Domain } from "../domain.ts";
import type { State } from "./find-state.ts";

const MOST_MODES = 1024;
/** The share of a state that so many modes may leave out. A kink needs many, and is held to about 0.1%. */
const allowed = (modes: number): number => 1e-5 * Math.max(1, (modes / 64) ** 2);

/** Σ (cosinesₖ + sin θ · overSineₖ) cos kθ */
interface Series {
  cosines: number[];
  overSine: number[];
}

/** The Fourier series of values that span half a turn of θ, or a whole turn on a ring, if `most` modes are enough. */
function fit(values: Float64Array, boundary: Domain["boundary"], most: number): Series | undefined {
  const cells = values.length;
  const all = dot(values, values);
  const cosines: number[] = [];
  const sines: number[] = [];
  let missing = all;
  for (let k = 0; missing > all * allowed(k) ** 2; k++) {
    if (k > most) return undefined;
    // Σⱼ ψⱼ e^{ikθⱼ}, by turning e^{ikθ} from each cell to the next.
    const angle = ((boundary === "periodic" ? 2 : 1) * k * Math.PI) / cells;
    const stepCos = Math.cos(angle);
    const stepSin = Math.sin(angle);
    let cos = Math.cos(angle / 2);
    let sin = Math.sin(angle / 2);
    let even = 0;
    let odd = 0;
    for (let j = 0; j < cells; j++) {
      even += values[j] * cos;
      odd += values[j] * sin;
      const next = cos * stepCos - sin * stepSin;
      sin = sin * stepCos + cos * stepSin;
      cos = next;
    }
    if (boundary === "neumann") odd = 0;
    else if (boundary !== "periodic") even = 0;
    const weight = (k ? 2 : 1) / cells;
    missing -= weight * (even * even + odd * odd);
    cosines.push(weight * even);
    sines.push(weight * odd);
  }
  // Σ bₖ sin kθ = sin θ Σ cⱼ cos jθ, where cⱼ = 2(bⱼ₊₁ + bⱼ₊₃ + …), and c₀ is half of that.
  const overSine = sines.map(() => 0);
  for (let j = sines.length - 2; j >= 0; j--) overSine[j] = 2 * sines[j + 1] + (overSine[j + 2] ?? 0);
  overSine[0] /= 2;
  return { cosines, overSine };
}

/** ψ / sin θ at even steps of θ, where cos θ runs from 1 to −1 in proportion to x. The points crowd toward the walls. */
const crowded = (values: Float64Array): Float64Array =>
  values.map((_, j) => {
    const theta = (Math.PI * (j + 0.5)) / values.length;
    const place = (values.length * (1 - Math.cos(theta)) - 1) / 2;
    const p = Math.floor(place);
    const left = values[p] ?? -values[0];
    const right = values[p + 1] ?? -left;
    return (left + (place - p) * (right - left)) / Math.sin(theta);
  });

/** Σ aₖ cos kθ, given cos θ. It is halved by cos (m + j)θ = 2 cos mθ cos jθ − cos (m − j)θ, so the tree stays shallow. */
function cosineSum(coefficients: number[], cosine: Formula): Formula {
  const doubled = [cosine];
  for (let n = 0; 2 ** n < MOST_MODES; n++)
    doubled.push(subtract(multiply(multiply(number(2), doubled[n]), doubled[n]), ONE));
  function sum(a: number[]): Formula {
    if (a.length < 2) return number(a[0]);
    const power = Math.ceil(Math.log2(a.length)) - 1;
    const m = 2 ** power;
    const low = a.slice(0, m).map((value, k) => value - (a[2 * m - k] ?? 0));
    const high = a.slice(m).map((value, j) => (j ? 2 * value : value));
    return add(sum(low), multiply(doubled[power], sum(high)));
  }
  return sum(coefficients);
}

/** The state with mass 1, or nothing if it has finer detail than a series of this length can hold. */
export function seriesOf({ box, values }: State): Formula | undefined {
  const { low, high, boundary } = box;
  const psi = values.map((value) => value * Math.sqrt(values.length / (high - low)));
  const x = coordinate(0);
  const inBox = isOpen(box) ? extreme("min", [extreme("max", [x, number(low)]), number(high)]) : x;
  const along = (span: number): Formula =>
    multiply(number(span / (high - low)), subtract(inBox, number(low)));

  const fourier = fit(psi, boundary, MOST_MODES);
  // Where V is not even about a wall, as −1/r is not, Chebyshev's polynomials need far fewer terms.
  const chebyshev =
    (isOpen(box) || boundary === "dirichlet") &&
    fit(crowded(psi), boundary, fourier?.cosines.length ?? MOST_MODES);
  if (chebyshev) {
    const cosine = subtract(ONE, along(2));
    return multiply(multiply(along(2), add(ONE, cosine)), cosineSum(chebyshev.overSine, cosine));
  }
  const theta = along(boundary === "periodic" ? 2 * Math.PI : Math.PI);
  const cosine = call("cos", theta);
  return (
    fourier &&
    add(cosineSum(fourier.cosines, cosine), multiply(call("sin", theta), cosineSum(fourier.overSine, cosine)))
  );
}
