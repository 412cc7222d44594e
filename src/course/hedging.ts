// A call that is hedged at a few dates, in Black and Scholes's market. Money is discounted to time 0.
import { erfc } from "../numerics/erfc.ts";
import { mean, range } from "../numerics/vectors.ts";
import { drawPaths, evenTimes, pathOf } from "./paths.ts";

const SPOT = 100;
const STRIKE = 100;
const RATE = 0.05;
const VOLATILITY = 0.2;
const T = 1;
const DISCOUNTED_STRIKE = STRIKE * Math.exp(-RATE * T);

/** How often the hedge may be set. Each divides the last. */
export const TRADES = [1, 2, 4, 8, 16, 32, 64, 128];
const FINEST = TRADES[TRADES.length - 1];
const TIMES = evenTimes(0, T, FINEST);

const normalCdf = (x: number): number => erfc(-x / Math.SQRT2) / 2;

/** The call's value u, and Z = ∂u/∂x for x the logarithm of the stock's price: the money to hold in the stock. */
export function blackScholes(t: number, stock: number): { u: number; Z: number } {
  const spread = VOLATILITY * Math.sqrt(T - t);
  const d = Math.log(stock / DISCOUNTED_STRIKE) / spread + spread / 2;
  const Z = stock * normalCdf(d);
  return { u: Z - DISCOUNTED_STRIKE * normalCdf(d - spread), Z };
}

export const CALL_PRICE = blackScholes(0, SPOT).u;

export interface HedgedPath {
  /** The stock's price at T, not discounted. */
  finalPrice: number;
  payoff: number;
  /** What holding Z in the stock has gained, for each entry of TRADES. */
  gains: number[];
}

function hedge(X: number[]): HedgedPath {
  const stock = X.map((x, n) => SPOT * Math.exp(x - (VOLATILITY ** 2 * TIMES[n]) / 2));
  const held = range(FINEST).map((n) => blackScholes(TIMES[n], stock[n]).Z);
  const gains = TRADES.map((trades) => {
    const stride = FINEST / trades;
    let gain = 0;
    for (let n = 0; n < FINEST; n += stride) gain += held[n] * (stock[n + stride] / stock[n] - 1);
    return gain;
  });
  const last = stock[FINEST];
  return { finalPrice: last * Math.exp(RATE * T), payoff: Math.max(last - DISCOUNTED_STRIKE, 0), gains };
}

export function hedgedPaths(count: number): HedgedPath[] {
  const paths = drawPaths([0], TIMES, VOLATILITY ** 2, count, 1);
  return range(count).map((path) => hedge(pathOf(paths, path)));
}

/** The payoff less the gains of a `share` of the hedge: on each path, and its mean and standard deviation. */
export function sellersCost(
  paths: HedgedPath[],
  trades: number,
  share: number,
): { costs: number[]; mean: number; spread: number } {
  const level = TRADES.indexOf(trades);
  const costs = paths.map(({ payoff, gains }) => payoff - share * gains[level]);
  const centre = mean(costs);
  return { costs, mean: centre, spread: Math.sqrt(mean(costs.map((cost) => (cost - centre) ** 2))) };
}
