import { useCallback, useMemo, type ReactElement } from "react";
import type { Decomposition } from "../../course/bsde.ts";
import { meansOf } from "../../course/path-means.ts";
import type { Problem } from "../../problem/problem.ts";
import { previewOf } from "../../state/experiment/preview.ts";
import { CanvasPlot } from "../plots/CanvasPlot.tsx";
import type { Surface } from "../plots/drawing.ts";
import { describeMeans } from "./describe-paths.ts";
import { drawMap } from "./draw-map.ts";
import { drawValues } from "./draw-values.ts";
import { boxesOf } from "./geometry.ts";
import { useMapLayers } from "./use-map-layers.ts";

interface Props {
  /** A real problem, with an exact solution. */
  problem: Problem;
  /** From `traceExact`, with `seed`. */
  traced: Decomposition;
  seed?: number;
  /** The path that stands out: one of the first `DRAWN`. */
  path?: number;
}

/** The Paths panel's picture of a real problem, for a lesson: paths, Y along them, and the histogram of G at their ends. */
export function ClassicalPaths({ problem, traced, seed = 1, path = 0 }: Props): ReactElement {
  const preview = useMemo(() => previewOf(problem), [problem]);
  const layers = useMapLayers({ experiment: { problem, steps: 1 }, preview, slice: 0 }, "re");
  const means = useMemo(() => ({ ...meansOf(problem, traced, seed), exact: true }), [problem, traced, seed]);
  const draw = useCallback(
    (surface: Surface) => {
      const boxes = boxesOf(surface, problem);
      const Y = means.classical?.Y ?? [];
      drawMap(surface, boxes.map, { problem, layers, fan: traced.paths, path });
      drawValues(surface, boxes.means, { problem, means, Y, path, reference: means.run?.estimate[0] });
    },
    [problem, layers, traced, means, path],
  );
  const { times, X } = traced.paths;
  const summary = describeMeans(problem, preview.height, means, times[0], X[0].x[0]);
  return (
    <div className="card plot-card">
      <div className="plot-heading">
        <h2>Paths, and what they bring back</h2>
      </div>
      <CanvasPlot name="paths" description={`Paths fan out from one point. ${summary}`} draw={draw} />
    </div>
  );
}
