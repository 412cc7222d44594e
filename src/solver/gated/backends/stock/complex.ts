import * as tf from "@tensorflow/tfjs";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";

type Z = ComplexTensor;

/** Apply a real linear map to both parts. */
export const each = ({ re, im }: Z, map: (part: tf.Tensor) => tf.Tensor): Z => ({ re: map(re), im: map(im) });

export const plus = (a: Z, b: Z): Z => ({ re: tf.add(a.re, b.re), im: tf.add(a.im, b.im) });
export const minus = (a: Z, b: Z): Z => ({ re: tf.sub(a.re, b.re), im: tf.sub(a.im, b.im) });

/** i · scale · z */
export const timesI = (z: Z, scale: number): Z => ({ re: tf.mul(z.im, -scale), im: tf.mul(z.re, scale) });

/** a z, with a = (1 + i)/2 */
export const timesA = ({ re, im }: Z): Z =>
  each({ re: tf.sub(re, im), im: tf.add(re, im) }, (part) => tf.mul(part, 0.5));

/** ā z, with ā = (1 − i)/2 */
export const timesABar = ({ re, im }: Z): Z =>
  each({ re: tf.add(re, im), im: tf.sub(im, re) }, (part) => tf.mul(part, 0.5));

/** Σ Re(a · conj b) */
export const inner = (a: Z, b: Z): tf.Scalar => tf.sum(tf.add(tf.mul(a.re, b.re), tf.mul(a.im, b.im)));
