/**
 * sin(2πy) = y Σₙ cₙ y²ⁿ for |y| ≤ ½, to about 1e-7: a least-squares fit at Chebyshev nodes, from `npm run fit:series`.
 * Seeded runs of version 1 depend on these digits.
 */
export const SINE_COEFFICIENTS = [
  6.283182793, -41.34141939, 81.59613876, -76.57968785, 41.20374363, -12.26885994,
];
