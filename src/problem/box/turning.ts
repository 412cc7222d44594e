// How far out a potential can send a wave back. It cannot from level ground, nor from behind a slope that the wave cannot climb.
import { field } from "../../formula/emit/field.ts";
import { range } from "../../numerics/vectors.ts";
import { linearPart } from "../analysis/linear-part.ts";
import { INERT_RADIANS, landmarkReach, PAST_LANDMARK } from "../analysis/reach.ts";
import { halfWidths, type Equation } from "../equation.ts";
import { energiesOf, type Share } from "./energies.ts";
import type { BoxShape } from "./shape.ts";

const SAMPLES = 4096;

/** The energy above which only this share of the amplitude lies. */
function highest(energies: Share[], negligible: number): number {
  let spare = negligible ** 2;
  const falling = [...energies].sort((a, b) => b.value - a.value);
  for (const { value, share } of falling) {
    spare -= share;
    if (spare < 0) return value;
  }
  return Infinity;
}

/** For a linear problem in one dimension whose potential holds still. It looks from the window's ends out to `far`. */
export function turningReach(equation: Equation, shape: BoxShape, negligible: number, far: number): number {
  const { driver, nu, T } = equation;
  const [near] = halfWidths(equation);
  const top = highest(energiesOf(equation, shape, negligible).wave, negligible);
  const h = (far - near) / SAMPLES;
  const distances = range(SAMPLES).map((n) => near + (n + 1) * h);
  const L = field(linearPart(driver));
  const reaches = [-1, 1].map((side) => {
    const { re, im } = L({ dimension: 1, x: Float64Array.from(distances, (x) => side * x) }, T);
    // The box fades V to 0, so ground below 0 would end in a slope that the problem does not have.
    const ground = Math.max(-re[SAMPLES - 1], 0);
    let reach = near;
    let amplitude = 1;
    for (let n = 0; n < SAMPLES && amplitude > negligible; n++) {
      if (!(T * Math.hypot(re[n] + ground, im[n]) < INERT_RADIANS)) reach = distances[n];
      amplitude *= Math.exp(-h * Math.sqrt((2 * Math.max(-re[n] - top, 0)) / nu));
    }
    return reach;
  });
  // The samples may pass over a thin barrier.
  return Math.max(...reaches, PAST_LANDMARK * landmarkReach(equation, negligible, [far]).potential[0]);
}
