// The range of an axis for real values, which need not lie about zero.

export type Extent = [low: number, high: number];

/** An axis starts at zero if that leaves the curves at least this share of it. */
const LEAST_SHARE = 0.6;
/** A level curve is given this share of its height to each side. */
const ROOM_WHEN_LEVEL = 0.1;
/** Differences below this share of the values are rounding errors. */
const ROUNDING = 1e-7;
const MARGIN = 0.07;

/** The least and greatest finite values. With none, they are ∞ and −∞. */
export function extentOf(curves: Iterable<number>[]): Extent {
  let low = Infinity;
  let high = -Infinity;
  for (const curve of curves) {
    for (const value of curve) {
      if (!Number.isFinite(value)) continue;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
  }
  return [low, high];
}

/** An extent that has some height, and that reaches zero if zero is near. */
export function framed([low, high]: Extent): Extent {
  const size = Math.max(Math.abs(low), Math.abs(high));
  if (low > high || size === 0) return [-1, 1];
  if (high - low <= ROUNDING * size) return [low - ROOM_WHEN_LEVEL * size, high + ROOM_WHEN_LEVEL * size];
  return high - low >= LEAST_SHARE * size ? [Math.min(low, 0), Math.max(high, 0)] : [low, high];
}

export const withMargin = ([low, high]: Extent): Extent => [
  low - MARGIN * (high - low),
  high + MARGIN * (high - low),
];

/** An axis that shows all these curves. */
export const axisFor = (curves: Iterable<number>[]): Extent => withMargin(framed(extentOf(curves)));

/** The extent, made half as long again towards whatever lies outside its margin, so that it seldom changes. */
export function stretchedTo([low, high]: Extent, [least, most]: Extent): Extent {
  const [floor, ceiling] = withMargin([low, high]);
  if (least < floor) return stretchedTo([low - (high - low) / 2, high], [least, most]);
  return most > ceiling ? stretchedTo([low, high + (high - low) / 2], [least, most]) : [low, high];
}
