// The packets' chosen numbers. A pair is for one direction and for two. "Tuned" means that a value has no
// deeper reason. Released experiments depend on them all, so a change needs a new format version.
// method.ts must not import this file, which would then load with the first paint.

/** How many time steps are taken, if the user does not say. */
export const STEPS = {
  fewest: [50, 25], // For smooth playback.
  most: 20_000, // Each step leaves a residual, so more would need more units than can be trained.
  fourthOrderFrom: 20, // The fourth order is tried once the second needs this many times the fewest. Tuned.
  mostPhase: [1.8, 3], // Waves too short for the step pile up, and cost more in units than shorter steps do.
};

/** Where the network is trained, if there are no walls. */
export const REGION = {
  lostShare: [0.1, 0.5], // Of the tolerance: how much of the wave may be in the margin before it widens. Tuned.
  widening: 1.4, // It then grows by this factor. Tuned.
  leastMargin: 0.5, // Of the window's half-width. Tuned.
  absorbingMargin: 4, // Times √(νT). It absorbs even the slowest waves that have time to come back.
  spreads: 5, // Times √(νT): how far dispersion spreads an error that is made at the edge.
  fastestWave: 2, // The speed that is allowed for, in multiples of that which G and f suggest. Tuned.
  lookout: 2, // The wave is looked for past the farthest region, this many times as far, to see if it goes on.
};

/** What happens at the far side of the margin. */
export const MARGIN = {
  taper: { absorbing: 3, fed: 7 }, // A point counts e to minus this. Where nothing absorbs, errors must fade out.
  absorbsSlow: 2, // A rate, in energies of a wave as long as the margin is wide. Tuned.
  absorbsFast: 6, // And another, in crossings of the margin at the wave's speed. Tuned.
  mostTurn: 0.5, // Radians that the potential may turn the wave in a step. More would only feed the units noise.
};

/** The points that the network is trained on. */
export const GRID = {
  fewestPoints: [64, 20], // Across the window. Tuned.
  mostPoints: [2048, 128], // Along a side. It bounds the time and memory of a round.
  firstPhaseStep: 1, // Radians of G's mean wavenumber from one point to the next, at first. Tuned.
  roughShare: [0.006, 0.5], // Of the tolerance: how much of the wave may be too fine for the grid. Tuned.
  filterPasses: 12, // That part is found by sin²(kh/2) to this power: 0.02% at four points a wavelength, 3% at three.
  pointsToAUnit: 5, // For each direction. With fewer, the units could fit the points but not the wave.
  refinement: 1.3, // A grid that is too coarse gets this many times the points along a side. Tuned.
  // The finest spacing, in units of σ√3. A step cannot move waves much shorter than that. A jump or a corner
  // has such waves without end, and following them would only cost units.
  finest: { smooth: 0.5, rough: 1 },
};

/** What a unit must keep to. */
export const SHAPE = {
  narrowest: 1, // In gaps between points, so that the points see it.
  widest: [0.6, 0.3], // Of the period, between walls. Its images then add up to nearly one pure mode.
  mostTilt: 0.98, // A tilted packet may be up to about ten times as long as it is wide.
  fastestAtCentre: 2.4, // Radians from one point to the next. Past π a wave passes for a longer one.
  fastestInTails: 3, // The same, and still under π.
  tails: 2, // They are taken to be this many widths from the centre. Tuned.
};

/** How much of a unit is computed. */
export const CUTOFF = {
  share: 0.03, // In training, it is left out where it is under this share of a step's allowed residual. Tuned.
  leastDepth: 4, // But it is followed to e to minus this of its height, so that a small one can be trained.
  exponent: -25, // In the answer, e to this power of its height is not worth a sine and a cosine.
  imageWidths: 5.7, // A Gaussian falls to 1e-7 within this many widths, so further images are left out.
  mostImages: 16, // To each side. It bounds the work for a very wide unit.
  orderWidths: 5, // Units are sorted by where they end, taken as this many widths from the centre. Tuned.
};

/** The first fit, to G. */
export const FIT = {
  share: [0.025, 0.1], // Of the tolerance: the residual that is allowed. Tuned.
  rough: 3, // It is not pushed below this many times the part of G that is too fine for the grid. Tuned.
  fewestRounds: 20, // After each new unit. Tuned.
  roundsTimesUnits: 240, // A few units are cheap to train, and often need no more once they have settled.
  stalled: 0.98, // In place of TRAINING.stalled. Tuned.
  halfwayUnits: 4, // The loss plot cannot know how many units will come, so it draws this many as halfway.
};

/** One time step. */
export const STEP = {
  residualShare: [5, 1.5], // All the steps' residuals may add up to this many tolerances, as they partly cancel.
  shortWalk: [1000, 50], // A walk with fewer steps is quick anyway, so it is held to the residual of one this long.
  remnant: 0.03, // Once a wave has shrunk to this share of G, its residual is not asked to shrink further. Tuned.
  momentum: 0.8, // A guess keeps this share of the last drift. With all, like units would drift in ways that cancel.
  erratic: 0.7, // A height that changed by more than e to this power in one step says nothing about the next.
  mostAdded: 3, // New units. Tuned.
  failed: 10, // A step with this many times the allowed residual is taken again as two halves. Tuned.
  mostHalvings: 2, // Tuned.
};

/** The search for a new unit. */
export const GROWTH = {
  narrowest: 1.5, // In gaps between points. Wider ones are tried an octave apart. Tuned.
  windowWidths: 3.5, // A window is cut off here, where it has fallen to 0.2%.
  padding: [3, 1.5], // Zeros make the transform this many times as long, and so its frequencies finer.
};

/** Dropping the weakest unit. */
export const PRUNING = {
  every: 4, // It is tried in one step of so many. Tuned.
  worse: 1.3, // It may leave the residual this many times as large. Tuned.
  cost: 100, // It is not tried if it adds more than this many such residuals before training. Tuned.
  rounds: 2, // For the other units to take over. Tuned.
  ridge: 1e-7, // Of each unit's own ‖·‖². It keeps the others from growing large to stand in for one.
};

/** Rounds of Levenberg and Marquardt's method. */
export const TRAINING = {
  goal: 0.5, // They stop at this share of the residual that is allowed. Tuned.
  stalled: 0.9, // Or when one leaves more than this share of ‖r‖: these units can give no more.
  decay: 1.5, // Goals of penalty on a unit as large as the wave, so that two like units cannot grow and cancel.
  longestChange: 0.5, // Of a unit's b and A in one update. Only tiny units ask for more.
  hopeless: 100, // An update that multiplies ‖r‖ by more than this is past correcting. Tuned.
  reuse: { leaving: 0.8, downTo: 0.2, most: 6 }, // Factors serve again while ‖r‖ falls so, to this share of the goal. Tuned.
};

/** The term λ D that is added to JᴴJ. */
export const DAMPING = {
  first: 0.1, // Tuned, as are λ's bounds.
  least: 1e-3,
  most: 1e3,
  factor: 5, // λ is divided by this after a gain, and multiplied by it after a loss. Tuned.
  mostLosses: 8, // A round then gives up. Tuned.
  height: 0.1, // c enters U linearly, so it needs less damping than the shape.
  unseen: 1e-2, // Keeps D above 0 for a unit that no point sees.
  slight: 1e-3, // Keeps D finite for a unit of no height.
};
