// The settings that several solvers share. Each solver lists its own, and experiment/settings.ts gathers them.
import { choice, integer, real, type ValueOf } from "./fields.ts";

/** The most time steps that a run may have. */
export const MOST_STEPS = 200_000;

export const scheme = choice({
  label: "Scheme",
  options: { paper: "Paper’s", symmetric: "Symmetric" },
  help: "The rule for a time step. Backwave’s symmetric one is more accurate.",
});

export const order = choice({
  label: "Order",
  usual: "auto",
  options: { auto: "Auto", second: "Second", fourth: "Fourth" },
  help: "Fourth-order steps are more accurate, but cost five times as much. Auto picks the cheaper way to meet the tolerance.",
});

export const tolerance = real({
  label: "Tolerance",
  usual: 0.005,
  min: 1e-6,
  max: 0.5,
  stops: [1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 0.01, 0.02, 0.05],
  help: "The relative error to aim for: 0.01 is 1%.",
});

export const steps = integer({
  label: "Time steps",
  symbol: "M",
  min: 1,
  max: MOST_STEPS,
  // prettier-ignore
  stops: [
      1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 200, 400, 800, 1600, 5000, 20_000,
      MOST_STEPS,
    ],
  help: "More steps follow the solution more closely.",
});

export const network = choice({
  label: "Network",
  options: { shared: "One, shared", paper: "Paper’s four", packets: "Wave packets", pooled: "Pooled" },
  help: "One gated network for all outputs, the paper’s four separate ones, or one of Backwave’s own networks.",
});

export const mostUnits = integer({
  label: "Most units",
  usual: 64,
  min: 1,
  max: 256,
  stops: [1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128],
  help: "The most wave packets, or the most Gaussians in each term of the pooled network.",
});

export const rounds = integer({
  label: "Rounds",
  usual: 4,
  min: 1,
  max: 100,
  stops: [1, 2, 3, 4, 6, 8, 12],
  help: "The most training updates before a time step ends or adds a wave packet.",
});

export const seed = integer({
  label: "Seed",
  usual: 1,
  min: 0,
  max: Number.MAX_SAFE_INTEGER,
  help: "The same seed gives the same random numbers.",
});

/** What a format version settles for the solvers, and no setting can change. */
export interface SolverRules {
  /** Has the gated network's first fit a random stream of its own, so that it is the same for every M? */
  fitHasOwnStream?: boolean;
  /** Does the exact fit stay in one roomy box, for want of a tolerance to size it by? */
  keepsRoomyBox?: boolean;
  /** Does the exact fit foretell M from a wave's energies, and keep its grid to what those steps can use? */
  foretellsSteps?: boolean;
  /** Does the CPU keep the first release's arithmetic, where rounding is magnified? */
  keepsFirstRounding?: boolean;
  /** Does the exact fit carry a wave into a better box from a few steps back, and not from where its strain was still faint? */
  carriesStrainedWaves?: boolean;
}

export type Scheme = ValueOf<typeof scheme>;
export type Order = ValueOf<typeof order>;
