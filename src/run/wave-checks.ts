// What the shape of a wave says of a run: how much of it is at the window's edge, and whether its mass may change.
import type { Resolved } from "../experiment/resolve.ts";
import { field } from "../formula/emit/field.ts";
import { modulus, peak, type Wave } from "../formula/wave.ts";
import { surveyPoints, surveyValues } from "../problem/analysis/survey.ts";
import { toEquation } from "../problem/equation.ts";
import type { Curves } from "../problem/slices.ts";

/** The largest modulus on the edge of what is shown, as a share of the peak. */
export function edgeShare({ slices, plane }: Curves): number {
  const share = (wave: Wave, side: number): number => {
    const onRim = (n: number): boolean => n === 0 || n === side - 1;
    const onEdge = (p: number): boolean => onRim(p % side) || (wave === plane && onRim(Math.floor(p / side)));
    return Math.max(...modulus(wave).filter((_, p) => onEdge(p))) / peak(wave) || 0;
  };
  return plane
    ? share(plane, Math.sqrt(plane.re.length))
    : Math.max(...slices.map((slice) => share(slice, slice.re.length)));
}

/** For a wave, d/dt ∫|u|² = 2 ∫ Im(conj(u) f), so mass is conserved if that vanishes for every u. */
export function conservesMass({ experiment, analysis }: Resolved): boolean {
  if (analysis.lambda < 1) return false;
  const equation = toEquation(experiment.problem);
  const points = surveyPoints(equation, 64);
  const u = surveyValues(analysis.amplitude, 64);
  return [0.2, 0.7].every((share) => {
    const f = field(equation.driver)(points, share * equation.T, u);
    const sizeOfU = modulus(u);
    const sizeOfF = modulus(f);
    return u.re.every(
      (re, p) => Math.abs(re * f.im[p] - u.im[p] * f.re[p]) <= 1e-9 * sizeOfU[p] * sizeOfF[p],
    );
  });
}
