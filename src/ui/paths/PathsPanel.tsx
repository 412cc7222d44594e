import { Waypoints } from "lucide-react";
import { Suspense, use, useCallback, useMemo, useState, type ReactElement } from "react";
import { DRAWN, readOffCurves } from "../../course/classical.ts";
import type { MeansRequest } from "../../course/path-means.ts";
import { pathTimes } from "../../course/path-times.ts";
import { drawPaths } from "../../course/paths.ts";
import { readableSteps } from "../../course/trace-run.ts";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { valueAt } from "../../formula/wave.ts";
import { hasTrueExact } from "../../problem/analysis/analysis.ts";
import { centred, domainOf, middleOf } from "../../problem/domain.ts";
import { hasDial } from "../../problem/physics/classical.ts";
import { lambdaOf, nuOf, timeOfStep } from "../../problem/problem.ts";
import { slicePoint, slicePositions } from "../../problem/slices.ts";
import { frameAt } from "../../state/run/run-record.ts";
import { setView, usePlayback, useRun, useView } from "../app.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { withFormulas } from "../controls/load-katex.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { CanvasPlot } from "../plots/CanvasPlot.tsx";
import type { Surface } from "../plots/drawing.ts";
import { Enlarged, useTextSize } from "../plots/large-type.ts";
import { useRecord, type Scene } from "../solve/scene.ts";
import { describePaths } from "./describe-paths.ts";
import { drawMap } from "./draw-map.ts";
import { drawMeans } from "./draw-means.ts";
import { drawTerms } from "./draw-terms.ts";
import { drawValues } from "./draw-values.ts";
import { boxesOf } from "./geometry.ts";
import type { MapKind } from "./map-image.ts";
import { useMapLayers } from "./use-map-layers.ts";
import { usePathMeans } from "./use-path-means.ts";
import { useStart } from "./use-start.ts";
import { weightsByStep } from "./weights-by-step.ts";
import { wordingOf } from "./wording.ts";
import "./paths.css";

const PathExplorer = lazyPart(() => withFormulas(import("./PathExplorer.tsx")));

/** The path whose Y stands out. */
const FOLLOWED = 0;
const DRAWN_WHEN_ENLARGED = 40;
const NOTES = {
  waiting: "Following paths…",
  noRun: "Run makes it a wave.",
  noHeatRun: "Run corrects it.",
  noY: "Press Run.",
  noWeights: "Run again for more.",
  fault: "The paths failed.",
};

/** The wave over (t, x), paths from the walk's front to the given wave, and what they bring back. */
export default function PathsPanel({ scene }: { scene: Scene }): ReactElement {
  const { experiment, preview, slice, sketched } = scene;
  const { problem, steps } = experiment;
  const { wave, real, terms } = wordingOf(problem);
  const hasStar = terms.includes("star");
  const kind = useView(({ map }) => (real && map !== "error" ? "re" : map));
  const maps: Partial<Record<MapKind, string>> = real
    ? { re: wave, error: VIEW_FIELDS.map.options.error }
    : { ...VIEW_FIELDS.map.options, modulus: `|${wave}|` };
  const frames = useRecord(scene, (record) => record.frames);
  const training = useRun(({ status }) => status === "running");
  const { j: playhead, following } = usePlayback((state) => state);
  const frame = useRecord(scene, (record) => frameAt(record, playhead));
  const textSize = useTextSize();
  const enlarged = use(Enlarged);
  const { j, index, handlers } = useStart(
    scene,
    frame?.j,
    ({ width, height }) => boxesOf({ width, height, textSize }, problem, enlarged).map,
  );
  const s = slicePositions(problem)[index];
  const x = useMemo(
    () => slicePoint(problem.slices[slice], problem.dimension, s - middleOf(domainOf(problem))),
    [problem, slice, s],
  );

  const request = useMemo((): MeansRequest => {
    const walked = useRun.getState().record?.frames.filter((other) => other.j >= j) ?? [];
    const weights = frame && weightsByStep(experiment, walked);
    // For a wave, what a run adds to heat is left for the run to show.
    const exact = !frame && (lambdaOf(problem) < 1 || hasDial(problem)) && hasTrueExact(problem);
    return { experiment, weights: weights ?? [], j, x, solved: weights !== undefined, exact };
  }, [experiment, problem, frame, j, x]);
  const answer = usePathMeans(request, training, sketched);
  const fan = useMemo(() => {
    const { times } = pathTimes(experiment, readableSteps(request));
    // Only the first coordinate is drawn, but a wall in the second can end a path.
    const start = request.x.slice(0, 2);
    return drawPaths(
      start,
      times,
      Math.abs(nuOf(problem)),
      enlarged ? DRAWN_WHEN_ENLARGED : DRAWN,
      experiment.seed,
      centred(domainOf(problem)),
    );
  }, [experiment, problem, request, enlarged]);

  const layers = useMapLayers(scene, kind, frames);
  // The map fills in at the pace of the playback, and stays full while the time bar is dragged.
  const front = frame && (following ? frame.j : (frames?.at(-1)?.j ?? steps)) / steps;
  // The true value is that of the point whose means are on show.
  const reference = useMemo(() => {
    if (!answer) return undefined;
    const { j, x } = answer.request;
    const previewed = preview.reference?.curves ?? [];
    const curves =
      frames?.find((other) => other.j === j)?.reference ?? previewed[(j * (previewed.length - 1)) / steps];
    const middle = middleOf(domainOf(problem));
    const at = slicePositions(problem).findIndex((position) => position - middle === x[0]);
    return curves && at >= 0 ? valueAt(curves.slices[slice], at) : undefined;
  }, [answer, frames, preview, problem, steps, slice]);

  const Y = useMemo(() => {
    const classical = answer?.means?.classical;
    const curves = preview.reference?.curves.map(({ slices }) => slices[slice]);
    const isPreviewed = answer?.request === request && problem.dimension === 1;
    if (classical?.Y.length === 0 && curves && isPreviewed) return readOffCurves(curves, fan, classical.ends);
    return classical?.Y ?? [];
  }, [answer, request, problem, preview, slice, fan]);

  const outdated = answer?.request !== request && !training && !sketched;
  // A quick run can end while the paths are still at one of its first steps.
  const lags = outdated && following && answer?.request.j !== j;
  const note = useMemo(() => {
    if (!answer || lags) return NOTES.waiting;
    if (answer.fault) return NOTES.fault;
    if (request.solved || request.exact) return undefined;
    if (real && problem.dimension === 1 && preview.reference) return undefined;
    if (frame) return NOTES.noWeights;
    if (real) return NOTES.noY;
    return hasStar ? NOTES.noRun : NOTES.noHeatRun;
  }, [answer, lags, request, real, problem, preview, frame, hasStar]);
  const draw = useCallback(
    (surface: Surface) => {
      const boxes = boxesOf(surface, problem, enlarged);
      const means = answer?.means;
      const path = real || enlarged ? FOLLOWED : undefined;
      drawMap(surface, boxes.map, { problem, layers: layers(), fan, front, path });
      if (boxes.terms) drawTerms(surface, boxes.terms, problem, means, outdated);
      if (!real)
        drawMeans(surface, boxes.means, {
          means,
          outdated,
          reference,
          radius: preview.height,
          enlarged,
          hasStar,
          close: hasDial(problem),
          note,
        });
      else
        drawValues(surface, boxes.means, {
          problem,
          means,
          Y,
          path: FOLLOWED,
          outdated,
          reference: reference?.[0],
          note,
        });
    },
    [problem, real, layers, fan, front, answer, Y, outdated, reference, preview, enlarged, hasStar, note],
  );

  const [exploring, setExploring] = useState(false);
  const hasSteps = frames?.some((other) => other.j < steps);
  const { record } = useRun.getState();
  return (
    <div className="card plot-card paths-panel">
      <div className="plot-heading">
        <h2 data-title="Paths">
          Paths <span className="help">drag the dot</span>
        </h2>
        {enlarged && (
          <div className="plot-aside">
            <Segmented
              small
              label="Map of"
              options={maps as Record<MapKind, string>}
              value={kind}
              onChange={(map) => setView({ map })}
            />
            <button
              className="icon tiny follow"
              aria-label="Follow paths"
              title="Follow one path, term by term"
              disabled={!hasSteps}
              onClick={() => setExploring(true)}
            >
              <Waypoints />
              <span className="wide-only">Follow</span>
            </button>
          </div>
        )}
      </div>
      <CanvasPlot
        name="map"
        description={describePaths(problem, preview.height, answer)}
        draw={draw}
        {...handlers}
      />
      <Suspense>
        {exploring && hasSteps && record && (
          <Enlarged value={false}>
            <PathExplorer
              record={record}
              slice={slice}
              at={{ t: timeOfStep(problem, j, steps), s }}
              onClose={() => setExploring(false)}
            />
          </Enlarged>
        )}
      </Suspense>
    </div>
  );
}
