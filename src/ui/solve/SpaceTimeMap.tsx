import { Waypoints } from "lucide-react";
import { lazy, Suspense, useCallback, useState, type ReactElement } from "react";
import { VIEW_FIELDS } from "../../experiment/links/view.ts";
import { domainOf, middleOf } from "../../problem/domain.ts";
import { timeOfStep } from "../../problem/problem.ts";
import { usePlayback, useRun, setView, useView } from "../app.ts";
import { withFormulas } from "../controls/load-katex.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { wordsOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { usePalette } from "../plots/palette.ts";
import type { PlotClick } from "../plots/Plot.tsx";
import { mapFigure } from "./map-figure.ts";
import { useRecord, type Scene } from "./scene.ts";

const PathExplorer = lazy(() => withFormulas(import("../paths/PathExplorer.tsx")));

export default function SpaceTimeMap({ scene }: { scene: Scene }): ReactElement {
  const { problem } = scene.experiment;
  const kind = useView((state) => state.map);
  const frames = useRecord(scene, (record) => record.frames);
  const [explored, setExplored] = useState<{ t: number; s: number }>();
  const hasSteps = frames?.some(({ j }) => j < scene.experiment.steps);
  const explore = useCallback(({ x, y }: PlotClick) => setExplored({ t: x, s: y }), []);
  const { record } = useRun.getState();
  // It fills in at the pace of the playback, and stays full while the time bar is dragged.
  const upTo = usePlayback(({ j, following }) => (following ? j : 0));
  const palette = usePalette();
  const figure = useCallback(
    () => mapFigure(kind, scene, frames?.filter(({ j }) => j >= upTo) ?? [], palette),
    [kind, scene, frames, upTo, palette],
  );
  const choice = (
    <Segmented
      small
      label="Map of"
      options={{ ...VIEW_FIELDS.map.options, modulus: `|${wordsOf(problem).wave}|` }}
      value={kind}
      onChange={(map) => setView({ map })}
    />
  );
  return (
    <>
      <Chart
        title="Space–time"
        aside={
          <>
            {choice}
            <button
              className="icon tiny"
              aria-label="Follow paths"
              title="Follow paths through the solution"
              disabled={!hasSteps}
              onClick={() => setExplored({ t: timeOfStep(problem, 0, 1), s: middleOf(domainOf(problem)) })}
            >
              <Waypoints />
            </button>
          </>
        }
        name="map"
        description={`A map of the estimate over time and space, which fills in ${wordsOf(problem).walk}.`}
        figure={figure}
        everyMs={300}
        onClick={explore}
      />
      <Suspense>
        {explored && hasSteps && record && (
          <PathExplorer
            record={record}
            slice={scene.slice}
            at={explored}
            onClose={() => setExplored(undefined)}
          />
        )}
      </Suspense>
    </>
  );
}
