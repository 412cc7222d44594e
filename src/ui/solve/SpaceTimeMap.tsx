import { Waypoints } from "lucide-react";
import { lazy, Suspense, useCallback, useState, type ReactElement } from "react";
import type { Frame } from "../../experiment/results.ts";
import { VIEW_FIELDS, type View } from "../../experiment/view.ts";
import { difference, modulus, type Wave } from "../../formula/wave.ts";
import { range } from "../../numerics/vectors.ts";
import { slicePositions } from "../../problem/slices.ts";
import { usePlayback } from "../../state/playback.ts";
import { useRun } from "../../state/run.ts";
import { setView, useView } from "../../state/view.ts";
import { Segmented } from "../controls/Segmented.tsx";
import { hint, type Figure } from "../plots/figure.ts";
import { usePalette, type Palette } from "../plots/palette.ts";
import { Plot, type PlotClick } from "../plots/Plot.tsx";
import { PlotCard } from "../plots/PlotCard.tsx";
import type { Scene } from "./scene.ts";

const PathExplorer = lazy(() => import("../paths/PathExplorer.tsx"));

const MOST_COLUMNS = 128;

function quantity(kind: View["map"], wave: Wave, reference?: Wave): Float64Array | undefined {
  if (kind === "error") return reference && modulus(difference(wave, reference));
  return kind === "modulus" ? modulus(wave) : wave[kind];
}

function mapFigure(
  kind: View["map"],
  { experiment, preview, slice }: Scene,
  frames: Frame[],
  palette: Palette,
): Figure {
  const { problem, steps } = experiment;
  const s = slicePositions(problem);
  const signed = kind === "re" || kind === "im";
  const colours = signed
    ? [palette.low, palette.card, palette.high]
    : [palette.card, kind === "error" ? palette.error : palette.high];
  const heatmap = (
    name: string,
    columns: (Float64Array | undefined)[],
    times: number[],
    opacity: number,
  ): Figure["data"][number] => ({
    type: "heatmap",
    name,
    x: times,
    y: s,
    z: columns.map((column) => (column ? [...column] : s.map(() => null))),
    transpose: true,
    opacity,
    colorscale: colours.map((colour, n): [number, string] => [n / (colours.length - 1), colour]),
    ...(kind === "error" ? { zauto: true } : { zmin: signed ? -preview.height : 0, zmax: preview.height }),
    showscale: opacity === 1 || frames.length === 0,
    colorbar: { thickness: 6, outlinewidth: 0, xpad: 4, ypad: 0, nticks: 4, tickformat: ".2~g" },
    hoverongaps: false,
    ...(opacity === 1
      ? { hovertemplate: "t %{x:.3~g}, x %{y:.3~g}: %{z:.3~g}<extra>click for paths</extra>" }
      : { hoverinfo: "skip", zsmooth: "fast" }),
  });

  const data: Figure["data"] = [];
  const ghost = preview.reference?.curves;
  if (ghost && kind !== "error" && frames.at(-1)?.j !== 0) {
    const times = ghost.map((_, n) => (n * problem.T) / (ghost.length - 1));
    data.push(
      heatmap(
        "Reference",
        ghost.map(({ slices }) => quantity(kind, slices[slice])),
        times,
        0.2,
      ),
    );
  }
  const count = Math.min(steps, MOST_COLUMNS);
  const drawn = range(count + 1).map((n) => Math.round((n * steps) / count));
  const columns = drawn.map((j) => {
    const frame = frames.find((candidate) => candidate.j <= j);
    return frame && quantity(kind, frame.estimate.slices[slice], frame.reference?.slices[slice]);
  });
  if (columns.some(Boolean))
    data.push(
      heatmap(
        "Estimate",
        columns,
        drawn.map((j) => (j * problem.T) / steps),
        1,
      ),
    );
  return {
    data,
    x: { range: [0, problem.T], title: "t", showgrid: false, zeroline: false },
    y: { range: [-problem.window, problem.window], showgrid: false, zeroline: false },
    layout: {
      margin: { l: 30, r: 52, t: 10, b: 36 },
      ...(data.length === 0 && hint("Fills in from T back to 0", palette)),
    },
  };
}

export function SpaceTimeMap({ scene }: { scene: Scene }): ReactElement {
  const kind = useView((state) => state.map);
  const frames = useRun(({ record }) => record?.frames);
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
      options={VIEW_FIELDS.map.options}
      value={kind}
      onChange={(map) => setView({ map })}
    />
  );
  return (
    <PlotCard
      title="Space–time"
      aside={
        <div className="map-controls">
          {choice}
          <button
            className="icon tiny"
            aria-label="Follow paths"
            title="Follow paths through the solution"
            disabled={!hasSteps}
            onClick={() => setExplored({ t: 0, s: 0 })}
          >
            <Waypoints />
          </button>
        </div>
      }
    >
      <Plot
        name="map"
        description="A map of the estimate over time and space, which fills in from T back to 0."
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
    </PlotCard>
  );
}
