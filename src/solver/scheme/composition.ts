// The symmetric step is its own adjoint, so five of them make one step of fourth order (Suzuki).
import type { Order, Scheme } from "../settings.ts";

const Q = 1 / (4 - Math.cbrt(4));

/** The shares of Δt that the parts of one step take. The middle one of five runs backwards. */
export const partsOfStep = ({ scheme, order }: { scheme?: Scheme; order: Order }): number[] =>
  scheme !== "paper" && order === "fourth" ? [Q, Q, 1 - 4 * Q, Q, Q] : [1];
