export type Segment = [x: number[], y: number[]];

/** Where values over a square grid, listed row by row, cross a level: marching squares. */
export function contour(values: ArrayLike<number>, along: number[], level: number): Segment[] {
  const side = along.length;
  const segments: Segment[] = [];
  for (let row = 0; row < side - 1; row++) {
    for (let column = 0; column < side - 1; column++) {
      const first = row * side + column;
      const corners = [first, first + 1, first + side + 1, first + side];
      const x: number[] = [];
      const y: number[] = [];
      corners.forEach((from, n) => {
        const to = corners[(n + 1) % 4];
        if (values[from] > level === values[to] > level) return;
        const share = (level - values[from]) / (values[to] - values[from]);
        const between = (a: number, b: number): number => along[a] + share * (along[b] - along[a]);
        x.push(between(from % side, to % side));
        y.push(between(Math.floor(from / side), Math.floor(to / side)));
      });
      for (let n = 0; n < x.length; n += 2) segments.push([x.slice(n, n + 2), y.slice(n, n + 2)]);
    }
  }
  return segments;
}
