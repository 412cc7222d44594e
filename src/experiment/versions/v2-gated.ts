// Where version 2's defaults for the gated networks differ from version 1's.
import type { Settings } from "../settings.ts";
import type { Context } from "./version.ts";

/** Between walls every point is drawn inside them, so there is no margin. */
export const betweenWalls = ({ analysis }: Context): Partial<Settings> =>
  analysis.boundary === "open" ? {} : { margin: 0 };
