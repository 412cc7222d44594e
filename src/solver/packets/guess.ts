// Where training starts in each step. A good guess leaves it one round of work.
import {
  exponential,
  logarithm,
  minus,
  over,
  plus,
  scaled,
  times,
  type Complex,
} from "../../numerics/complex.ts";
import { A11, A12, A22, B1, B2, C, copyPacket, WEIGHTS, weightOf, type Packet } from "./packet.ts";
import { STEP } from "./tuning.ts";

/** The unit as it would be if it went on changing as in the last step. */
export function drifted(packet: Packet, span: number): Packet {
  const next = copyPacket(packet);
  const { weights: w, drift } = next;
  w.set(times(weightOf(w, C), exponential(scaled(weightOf(drift, C), span))), C);
  for (let n = B1; n < WEIGHTS; n++) w[n] += span * drift[n];
  return next;
}

/** Both are written about the same centre and width. */
export function noteDrift({ weights: w, drift }: Packet, { weights: before }: Packet, span: number): void {
  const change = logarithm(over(weightOf(w, C), weightOf(before, C)));
  drift.fill(0);
  if (!(Math.abs(change[0]) < STEP.erratic)) return;
  drift.set(scaled(change, 1 / span), C);
  for (let n = B1; n < WEIGHTS; n++) drift[n] = (w[n] - before[n]) / span;
}

/** The unit as the equation would move it if f were 0. The directions are taken one after the other. */
export function flown(packet: Packet, dimension: number, nuSpan: number): Packet {
  const next = copyPacket(packet);
  const w = next.weights;
  for (let k = 0; k < dimension; k++) {
    const [bAt, aAt, otherB, otherA] = k === 0 ? [B1, A11, B2, A22] : [B2, A22, B1, A11];
    // ∂u/∂τ = D ∂²u/∂y² takes exp(Ay² + βy) to exp((Ay² + βy + Dβ²) / q) / √q, with q = 1 − 4DA and β = b + A₁₂ y′.
    const D: Complex = [0, nuSpan / (2 * next.width[k] ** 2)];
    const q = minus([1, 0], scaled(times(D, weightOf(w, aAt)), 4));
    const b = weightOf(w, bAt);
    const cross = weightOf(w, A12);
    const gain = (x: Complex, y: Complex): Complex => over(times(D, times(x, y)), q);
    w.set(times(weightOf(w, C), exponential(minus(gain(b, b), scaled(logarithm(q), 0.5)))), C);
    w.set(plus(weightOf(w, otherB), scaled(gain(b, cross), 2)), otherB);
    w.set(plus(weightOf(w, otherA), gain(cross, cross)), otherA);
    for (const at of [bAt, aAt, A12]) w.set(over(weightOf(w, at), q), at);
  }
  return next;
}
