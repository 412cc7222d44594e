export const GRID_SIDE = 100;

const superscript = (power: number): string =>
  String(power).replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)]);

/** The points in a grid over d dimensions. */
export function describeGrid(dimension: number): string {
  const power = Math.round(dimension * Math.log10(GRID_SIDE));
  return power <= 6 ? (GRID_SIDE ** dimension).toLocaleString("en-US") : `10${superscript(power)}`;
}
