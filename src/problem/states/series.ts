// A state as a formula: a short Fourier series on its box, so that all that handles G handles a state too.
import { add, extreme, multiply, ONE, subtract } from "../../formula/algebra/algebra.ts";
import { call, coordinate, number, type Formula } from "../../formula/syntax.ts";
import { isOpen } from "../domain.ts";
import type { State } from "./find-state.ts";

const MOST_MODES = 640;
/** The share of a state that so many modes may leave out. A kink needs many, and is held to 0.1% at the most. */
const allowed = (modes: number): number => 1e-5 * Math.max(1, (modes / 64) ** 2);

/** Σ aₖ cos kθ, given cos θ, cos 2θ, cos 4θ, …. It is halved by cos (m + j)θ = 2 cos mθ cos jθ − cos (m − j)θ. */
function cosineSum(a: number[], doubled: Formula[]): Formula {
  if (a.length < 2) return number(a[0] ?? 0);
  const power = Math.ceil(Math.log2(a.length)) - 1;
  const m = 2 ** power;
  const low = a.slice(0, m).map((value, k) => value - (a[2 * m - k] ?? 0));
  const high = a.slice(m).map((value, j) => (j ? 2 * value : value));
  return add(cosineSum(low, doubled), multiply(doubled[power], cosineSum(high, doubled)));
}

/** The state with mass 1, or nothing if it has finer detail than a series of this length can hold. */
export function seriesOf({ box, values }: State): Formula | undefined {
  const { low, high, boundary } = box;
  const turn = boundary === "periodic" ? 2 * Math.PI : Math.PI;
  const cells = values.length;
  const cosines: number[] = [];
  const sines: number[] = [];
  let missing = 1;
  for (let k = 0; missing > allowed(k) ** 2; k++) {
    if (k > MOST_MODES) return undefined;
    // Σⱼ ψⱼ e^{ikθⱼ}, by turning e^{ikθ} from each cell to the next.
    const angle = (k * turn) / cells;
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
    const scale = weight * Math.sqrt(cells / (high - low));
    cosines.push(scale * even);
    sines.push(scale * odd);
  }
  // Σ bₖ sin kθ = sin θ Σ cⱼ cos jθ, where cⱼ = 2(bⱼ₊₁ + bⱼ₊₃ + …), and c₀ is half of that.
  const overSine = sines.map(() => 0);
  for (let j = sines.length - 2; j >= 0; j--) overSine[j] = 2 * sines[j + 1] + (overSine[j + 2] ?? 0);
  overSine[0] /= 2;

  const x = coordinate(0);
  const inBox = isOpen(box) ? extreme("min", [extreme("max", [x, number(low)]), number(high)]) : x;
  const theta = multiply(number(turn / (high - low)), subtract(inBox, number(low)));
  const doubled = [call("cos", theta)];
  for (let n = 0; 2 ** n < MOST_MODES; n++)
    doubled.push(subtract(multiply(multiply(number(2), doubled[n]), doubled[n]), ONE));
  return add(cosineSum(cosines, doubled), multiply(call("sin", theta), cosineSum(overSine, doubled)));
}
