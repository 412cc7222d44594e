import { createContext } from "react";
import type { Figure, Trace } from "./figure.ts";

/** The names of the plots, curves and legend entries that a lesson has not come to yet. */
export const Withheld = createContext<readonly string[]>([]);

/** The curves stay, unseen, so that the axes do not move when they are revealed. */
export function withhold(figure: Figure, names: readonly string[]): Figure {
  const unseen = { opacity: 0, hoverinfo: "skip", hovertemplate: "" };
  const data = figure.data.map((trace) =>
    names.includes(trace.name ?? "") ? ({ ...trace, ...unseen } as Trace) : trace,
  );
  return { ...figure, data };
}
