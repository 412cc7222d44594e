// Derivatives where a formula cannot hold them, and what to say of each.
import { findDerivatives } from "./derivative-spellings.ts";
import { ambiguity, FormulaError, replaceSpan, type Span } from "../error.ts";
import type { Reading, Scope } from "./scope.ts";
import { slopeAt, withoutSlopes } from "./slope-spellings.ts";
import type { Token } from "./tokenize.ts";

/** ux and psiy, which are as likely to be products as derivatives. */
const RUN_TOGETHER = /^(\\?[pP]si|[uUψΨ])(x\d*|[yzt])$/;

/** Why a derivative cannot stand in a formula. */
export function noDerivatives({ allowsU, allowsZ }: Scope): string {
  if (allowsZ)
    return "A driver cannot hold a derivative other than the first of u alone in space, written Z or u_x. The equation already has ∂ₜu and (ν/2) Δu.";
  return allowsU
    ? "A wave’s driver cannot hold a derivative: it depends on t, x and u alone."
    : "A formula cannot hold a derivative: work it out, and write the result.";
}

export function strayDerivatives(text: string, reading: Reading): Span[] {
  const declared = [...reading.declared.keys()];
  if (!reading.allowsZ) return findDerivatives(text, declared);
  // Y and Z are no axes here, so uZ is a product.
  return findDerivatives(withoutSlopes(text, reading), declared).filter(
    ({ start, end }) => !/^(?:psi|[uUψ])[YZ]+$/.test(text.slice(start, end)),
  );
}

/** Those that were read as products. Comments and the left side of an equals sign have no tokens. */
export const derivativesAmong = (tokens: Token[], text: string, reading: Reading): Span[] =>
  strayDerivatives(text, reading).filter(({ start }) =>
    tokens.some((token) => token.start <= start && start < token.end),
  );

/** It takes the place of an error whose advice would turn the derivative into a product or a parameter. */
export function derivativeError(text: string, span: Span, reading: Reading, isProduct = false): FormulaError {
  const written = text.slice(span.start, span.end).trim();
  const [, wave, axis] = (isProduct && RUN_TOGETHER.exec(written)) || [];
  const isSlope = axis ? axis !== "t" : slopeAt(written, 0, reading)?.length === written.length;
  const product = `${wave}*${axis}`;
  if (axis && isSlope && reading.allowsZ) return ambiguity(text, span, [`${wave}_${axis}`, product]);

  // Δ is also a detuning, and dt a step.
  const constant = /^\\?(Delta|Δ|d[xyzt]$)/.exec(written)?.[1];
  const heatAllowsIt = isSlope && reading.allowsU && !reading.allowsZ;
  const version = reading.version3 ? "" : ", which needs version 3 of the format";
  const sentences = [
    `“${written}” looks like a derivative.`,
    noDerivatives(reading),
    heatAllowsIt && `A driver may read u_x if the equation is heat${version}.`,
    constant && `If ${constant} is a constant, declare it under parameters.`,
    isProduct && `If you meant the product, write ${axis ? product : "it with *"}.`,
  ];
  const offers = axis ? [replaceSpan(text, span, product)] : [];
  return new FormulaError(sentences.filter(Boolean).join(" "), span, offers, constant);
}
