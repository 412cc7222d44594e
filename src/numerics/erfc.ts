/** 1 − erf x, from the series erf x = (2/√π) e^{−x²} Σₙ 2ⁿ x^{2n+1} / (2n+1)!!, good to 1e-15 absolutely. */
export function erfc(x: number): number {
  if (Math.abs(x) > 6) return 1 - Math.sign(x);
  let sum = 0;
  let term = x;
  for (let n = 1; Math.abs(term) > 1e-17 * Math.abs(sum); n++) {
    sum += term;
    term *= (2 * x * x) / (2 * n + 1);
  }
  return 1 - (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}
