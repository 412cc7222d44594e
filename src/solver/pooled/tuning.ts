// The pooled network's chosen numbers. "Tuned" means that no other reason is known. Released runs depend on them.
// Lengths are in widths of the wave, unless a line says otherwise.
// method.ts keeps its own two for the cost, since it loads with the first paint and this file must not.

/** Finding like coordinates, and where the wave lies along each (groups.ts). Probes are in half-widths of the window. */
export const GROUPS = {
  smallest: 4, // A smaller group is better served by a curve for each member.
  spreads: [0.02, 0.1, 0.3], // Probes lie near the middle, where a nonlinearity acts, and farther out.
  times: [0.13, 0.71], // Arbitrary shares of T.
  moves: { own: 0.2, others: 0.1 }, // Arbitrary sides of a mixed difference.
  rounding: 1e-10, // Values that agree to this share are equal.
  scan: { sweeps: 3, points: 121, reach: 5 }, // Tuned. Each sweep starts from the last one's mean and width.
  widest: 0.5, // Of the window’s half-width, so that a wave that fills space is followed only round it.
};

/** The Gaussian units of a curve (architecture.ts, curve.ts). */
export const UNITS = {
  reach: 7, // To either side of the wave. Tuned.
  spreading: 2, // The reach allows for a wave that grows this many times wider. Tuned.
  pastShown: 2, // They also cover the plots, with this margin. Tuned.
  spacing: { alone: 0.28, main: 0.36, coupled: 0.45, cross: 0.9 }, // Tuned. Fine units in a coupled φ amplify noise.
  radialSpacing: 4, // Finer units in the radius make the middle unstable.
  closest: 1.6, // In √(νΔt). Closer units make ripples in the tails that grow from step to step.
  width: 1.5, // In spacings. Tuned.
  cutoff: 9, // In spacings. Farther off, a unit is about 1e-8 or less.
  tableSteps: 16, // Entries between two units. Cubics between them are then good to about 1e-7 of a unit.
};

/** The network's size (architecture.ts). docs/method.md states the limits. */
export const SIZE = {
  mostWeights: 260, // Training takes time as the square of this.
  shrink: 0.8, // The share of their units that lesser curves keep, at each try to fit in. Tuned.
  mostForms: 12, // More named forms are often a family, such as x − mean(x) for each x, so none gets a curve.
  mostSums: { curved: 4, crossed: 24 }, // Past the first a pair gets a parabola, and past the second nothing. Tuned.
  angles: { twoSums: 8, more: 4 }, // Ridges at n angles hold any polynomial of degree n − 1 in a pair of sums.
  rounding: 1e-9, // Unit vectors that agree to this are one form.
};

/** The points that follow |u|² (walkers.ts). */
export const WALKERS = {
  count: 256, // Tuned.
  stride: 3, // The longest move that is proposed. Tuned.
  sweeps: { first: 12, aStep: 1 }, // Tuned. They must first find |G|², and then only follow |u|².
  inside: 1.5, // They stay this far inside the last unit. Tuned.
  leastReach: 4, // Their room along a curve that has one unit or none. Tuned.
};

/** The other training points (samples.ts). */
export const SAMPLES = {
  nearSlice: 128, // For each plotted line. Tuned.
  scan: 41, // The points at which a line is searched for the wave. Tuned.
  faintest: 1e-6, // Where u is under this share of its largest, a line gets no points. Tuned.
  pastEnds: 1.15, // Points go this factor past a line's ends. Tuned.
  crowding: 1.5, // A point near a line is a walker, shrunk by a uniform number to this power. Tuned.
  tails: { fewest: 96, perWeight: 1.5 }, // Tuned.
};

/** Gauss and Newton's method (step.ts, regression.ts, learner.ts, log-equation.ts). */
export const TRAINING = {
  heldOut: 6, // One point in this many is kept out, so that its residual is a fair test.
  fitUpdates: 4, // Damping holds each update back a little, so the first fit takes a few.
  updatesARound: 2, // An update reuses the Jacobian, so it is far cheaper than a round of the packet network.
  settled: 0.3, // A step ends once an update changes r by less than this share of what is left. Tuned.
  negligible: 0.05, // Or once r is under this share of the step's part of the tolerance. Tuned.
  damping: { units: 1e-7, polynomials: 1e-11 }, // For each point. Lines and parabolas take all they can, and units the rest.
  raise: { factor: 100, tries: 6 }, // Of the damping, while the equations cannot be factored. Tuned.
  diagonalLift: 1e-14, // Enough to outweigh rounding, where columns repeat each other.
  mostExponent: 300, // |u|² must stay within double precision.
};

/** The estimate of the error (walk.ts). */
export const ESTIMATE = {
  wideGap: 0.3, // A wider gap from the twin is not an error that falls in good order, so all of it counts.
  fewestSteps: 4, // All of it counts in a shorter walk too. Tuned.
  lost: 3, // Once the residuals add up to this, nothing of the wave is left to follow.
};

/** Choosing M (choose-steps.ts). */
export const STEPS = {
  fewest: 24, // For smooth playback.
  most: 160, // So that a run stays under a minute.
  trials: { longestFirst: 20, longest: 80 }, // An eighth and a half of the most. Tuned.
  shareOfTolerance: 0.5, // What the time step may take. The rest is left to the network.
  shareOfResidual: 0.25, // There is no use in a time step far more exact than the network.
  settled: 0.4, // Trials farther apart than this are not yet following the same wave.
  hopeless: { residual: 0.2, fall: 0.5 }, // More steps cannot help a larger residual that doubling M does not halve.
};

/** A curve as it is drawn (evaluate.ts). Chosen for looks, and no result depends on it. */
export const DRAWN = { points: 81, reach: 4 };
