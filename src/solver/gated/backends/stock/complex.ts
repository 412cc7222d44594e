import * as tf from "@tensorflow/tfjs";
import type { ComplexTensor } from "../../../../formula/emit/tensors.ts";
import type { Complex } from "../../../../numerics/complex.ts";

type Z = ComplexTensor;

/** Apply a real linear map to both parts. */
export const each = ({ re, im }: Z, map: (part: tf.Tensor) => tf.Tensor): Z => ({ re: map(re), im: map(im) });

export const plus = (a: Z, b: Z): Z => ({ re: tf.add(a.re, b.re), im: tf.add(a.im, b.im) });
export const minus = (a: Z, b: Z): Z => ({ re: tf.sub(a.re, b.re), im: tf.sub(a.im, b.im) });

export const times = ([re, im]: Complex, z: Z): Z => ({
  re: tf.sub(tf.mul(z.re, re), tf.mul(z.im, im)),
  im: tf.add(tf.mul(z.im, re), tf.mul(z.re, im)),
});

/** Σ Re(a · conj b) */
export const inner = (a: Z, b: Z): tf.Scalar => tf.sum(tf.add(tf.mul(a.re, b.re), tf.mul(a.im, b.im)));
