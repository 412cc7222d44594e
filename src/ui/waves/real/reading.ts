// How a real problem's plots are read: against x or, for an option, against the price.
import type { View } from "../../../experiment/links/view.ts";
import { coordinateName } from "../../../problem/formulas.ts";
import { spotPrice } from "../../../problem/physics/spot-price.ts";
import { axisTitleOf, formatNumber } from "../../labels.ts";
import type { Scene } from "../../solve/scene.ts";

export interface Reading {
  inPrices: boolean;
  /** Is the hedge Z/S, in place of Z? */
  inShares: boolean;
  /** Where a position lies on the horizontal axis. */
  place(x: number): number;
  /** The position that lies at a value of that axis. */
  positionAt(value: number): number;
  variable: string;
  axisTitle: string;
  /** The symbol and the meaning of each plot. Along a slice, the slope is Z₁ or the sum of Z's components. */
  names: Record<"u" | "Z", { symbol: string; meaning: string }>;
}

export function readingOf({ experiment: { problem }, slice }: Scene, prices: View["prices"]): Reading {
  const spot = prices === "off" ? undefined : spotPrice(problem);
  const along = problem.dimension === 1 ? "line" : problem.slices[slice];
  const Z = { line: "Z", axis: "Z₁", diagonal: "ΣZ" }[along];
  if (spot === undefined) {
    return {
      inPrices: false,
      inShares: false,
      place: (x) => x,
      positionAt: (x) => x,
      variable: coordinateName(problem),
      axisTitle: axisTitleOf(problem, slice),
      names: { u: { symbol: "u", meaning: "" }, Z: { symbol: Z, meaning: "the slope of u" } },
    };
  }
  const inShares = prices === "shares";
  const whose = { line: "price", axis: "first stock’s price", diagonal: "every stock’s price" }[along];
  return {
    inPrices: true,
    inShares,
    place: (x) => spot * Math.exp(x),
    positionAt: (S) => Math.log(S / spot),
    variable: "S",
    axisTitle: `${whose} S = ${spot === 1 ? "" : `${formatNumber(spot)} `}exp(${along === "line" ? "x" : "s"})`,
    names: {
      u: { symbol: "u", meaning: "the option’s value" },
      Z: { symbol: Z, meaning: inShares ? "the hedge, in shares" : "the hedge: money in the stock" },
    },
  };
}
