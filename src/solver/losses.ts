// What the networks report for the loss plot.

/** The loss averaged over a run of iterations that ends at `iteration`, counted from the start of the walk. */
export interface LossPoint {
  iteration: number;
  loss: number;
}

/** A long walk reports about this many losses. */
export const LOSS_POINTS = 500;

/** Keeps a loss of zero on a log axis. */
const LEAST_LOSS = 1e-30;

/** For the networks trained by Gauss-Newton: the first fit takes the first fifth of the plot, and each time step then counts one. */
export const lossPlace = ({ steps }: { steps: number }, j: number): number => steps / 4 + steps - j;

/** Their loss is the square of the relative residual. */
export const lossFromResidual = (iteration: number, residual: number): LossPoint => ({
  iteration,
  loss: residual ** 2 + LEAST_LOSS,
});
