// Where a problem's given wave or its potential is not continuous. No smooth fit follows a jump closely.
import { field } from "../formula/emit/field.ts";
import {
  constantWave,
  distance,
  peak,
  pointCount,
  pointsFrom,
  valueAt,
  type Points,
  type Wave,
} from "../formula/wave.ts";
import { across, range } from "../numerics/vectors.ts";
import { moved } from "../problem/analysis/features/crossings.ts";
import { detailsOf } from "../problem/analysis/features/details.ts";
import { HAIR, type Terrain } from "../problem/analysis/features/landmarks.ts";
import { infiniteWalls } from "../problem/analysis/poles.ts";
import { domainOf, halfWidthOf, middleOf } from "../problem/domain.ts";
import { toEquation } from "../problem/equation.ts";
import { equationKeys, type FormulaKey, type Problem } from "../problem/problem.ts";

const INTERVALS = 2000;
/** Only the intervals that change most are searched. */
const SEARCHED = 16;
/** These leave a billionth of an interval, over which a smooth function does not change. */
const HALVINGS = 30;
/** The smallest change that counts as a jump, as a share of the function's peak. */
const SMALLEST_JUMP = 0.01;

/** A pole on a wall would pass for a jump, and dwarf any true one. So the search ends at this share of the way. */
const SHORT_OF_POLE = 0.98;

export interface Jump {
  key: FormulaKey;
  /** Its place along a slice. */
  s: number;
}

/** The share of the way from the middle to `end` at which a function jumps, if it does. */
function jumpAlong(end: number[], evaluate: (points: Points) => Wave, reach: number): number | undefined {
  const at = (shares: number[]): Wave =>
    evaluate(pointsFrom(shares.map((share) => end.map((x) => share * x))));
  const change = (wave: Wave, p: number): number => distance(valueAt(wave, p), valueAt(wave, p + 1)) || 0;
  const shares = across(reach, INTERVALS + 1);
  const values = at(shares);
  const steepest = range(INTERVALS).sort((p, q) => change(values, q) - change(values, p));
  for (const p of steepest.slice(0, SEARCHED)) {
    let [low, high] = shares.slice(p, p + 2);
    for (let n = 0; n < HALVINGS; n++) {
      const middle = (low + high) / 2;
      const three = at([low, middle, high]);
      if (change(three, 0) > change(three, 1)) high = middle;
      else low = middle;
    }
    // Long before a kick, its values are so small that their peak rounds to 0.
    if (change(at([low, high]), 0) > SMALLEST_JUMP * (peak(values) || Infinity)) return low;
  }
  return undefined;
}

/** The first coordinate of a jump in the window, however thin its feature is, and whenever it is there. */
function jumpAtLandmark(terrain: Terrain, u: number): number | undefined {
  const { halves, landmarks, values, scattered } = terrain;
  const space = range(halves.length - 1);
  const inside = landmarks.filter((place) =>
    space.every((k) => Math.abs(place[k]) < (1 - 4 * HAIR) * halves[k]),
  );
  const smallest = SMALLEST_JUMP * peak(values([...inside, ...scattered(INTERVALS, 1)], u));
  return inside.find((place) =>
    space.some((k) => {
      const [near, far] = [4, 40].map((hairs) => {
        const sides = values(
          [-hairs, hairs].map((by) => moved(place, k, by * HAIR * halves[k])),
          u,
        );
        return distance(valueAt(sides, 0), valueAt(sides, 1));
      });
      // Across a steep slope the change grows with the distance, and across a jump it does not.
      return near > smallest && far < 2 * near;
    }),
  )?.[0];
}

/** A jump that a slice crosses or, in one or two dimensions, that is anywhere in the window. The driver is tried on a constant u of the given size. */
export function findJump(problem: Problem, amplitude: number): Jump | undefined {
  const equation = toEquation(problem);
  const { terminal, driver, ends, T } = equation;
  const G = field(terminal);
  const f = field(driver);
  const constant = (x: Points): Wave => constantWave(amplitude, pointCount(x));
  const functions = [(x: Points) => G(x, T), (x: Points) => f(x, T / 2, constant(x))];
  const domain = domainOf(problem);
  const reach = infiniteWalls(equation).length > 0 ? SHORT_OF_POLE : 1;
  for (const [n, evaluate] of functions.entries()) {
    const share = ends.map((end) => jumpAlong(end, evaluate, reach)).find((found) => found !== undefined);
    if (share !== undefined)
      return {
        key: equationKeys(problem)[n],
        s: middleOf(domain) + Number(share.toFixed(6)) * halfWidthOf(domain),
      };
  }
  if (problem.dimension > 2) return undefined;
  const details = detailsOf(equation);
  for (const [n, terrain] of [details.terminal, details.driver].entries()) {
    const x = jumpAtLandmark(terrain, amplitude);
    if (x !== undefined) return { key: equationKeys(problem)[n], s: middleOf(domain) + x };
  }
  return undefined;
}
