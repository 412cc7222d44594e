// Where version 2's defaults for the gated networks differ from version 1's.
import type { Settings } from "../settings.ts";
import type { Context } from "./version.ts";

/** With one input and a solved last layer, the first features already span the domain, and Adam must not undo that. */
const GENTLE_TRAINING = { fitIterations: 300, fitLearningRate: 1e-3, iterations: 10, learningRate: 1e-5 };

/** Between walls every point is drawn inside them, so there is no margin. */
export function betweenWalls({ given, analysis }: Context, usual: Settings): Settings {
  if (analysis.boundary === "open") return usual;
  const solved = (given.lastLayer ?? usual.lastLayer) === "least-squares" && usual.scheme === "symmetric";
  return { ...usual, margin: 0, ...(solved && analysis.dimension === 1 && GENTLE_TRAINING) };
}
