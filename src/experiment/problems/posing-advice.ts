// What people bring from stochastic calculus, and how each is posed here.
import { findName } from "../fields.ts";

export const CONSTANT_NU =
  "Change to a coordinate in which the noise is constant. For a price S with volatility sigma, take its logarithm x: then S is exp(x), nu = sigma^2, and the driver gains -sigma^2/2*Z.";

const DRIFT = "With equation set to heat, a drift b is the term b*Z in the driver.";
const SIGMA =
  "Declare sigma in parameters, and set nu = sigma^2. If the noise is sigma times a price, let x be the logarithm of the price.";

const ADVICE: Record<string, string> = {
  drift: DRIFT,
  sigma: SIGMA,
  σ: SIGMA,
  volatility: SIGMA,
  lambda: "Give λ as equation, or declare it in parameters.",
};

/** How to pose what a field that problems do not have would say. */
export function posingAdvice(spelling: string): string | undefined {
  const name = findName(Object.keys(ADVICE), spelling);
  return name && ADVICE[name];
}
