import { useState, type ReactElement } from "react";
import { asFiled } from "../../experiment/experiment.ts";
import { curvesCsv } from "../../experiment/files/csv.ts";
import { toResultsFile } from "../../experiment/files/results-file.ts";
import { strideOf } from "../../experiment/frames.ts";
import { showsReal } from "../../problem/physics/classical.ts";
import { useExperiment, useRun, useView } from "../app.ts";
import { wordsOf } from "../labels.ts";
import { useScene } from "../solve/scene.ts";
import { download, downloadCsv, downloadJson } from "./download.ts";
import { ExportRow } from "./ExportRow.tsx";
import { realCsv, realHalves } from "./real-exports.ts";
import { walkGif, waveHalves } from "./walk-gif.ts";

export function RunExports(): ReactElement {
  const scene = useScene({ withSketch: false });
  const { experiment } = useExperiment((state) => state.resolved);
  const { frames = [], results } = useRun(({ record }) => record) ?? {};
  const [drawn, setDrawn] = useState<number>();
  const prices = useView((view) => view.prices);
  const real = showsReal(scene.experiment.problem);
  const { wave, walk } = wordsOf(scene.experiment.problem);
  const noSteps = frames.length < 2 && !results && "after a run";

  async function saveGif(): Promise<void> {
    setDrawn(0);
    try {
      const halves = real ? await realHalves(scene, frames, prices) : waveHalves(scene);
      download("walk.gif", await walkGif(halves, frames, setDrawn), "image/gif");
    } finally {
      setDrawn(undefined);
    }
  }
  return (
    <>
      <ExportRow
        title={`An animation of ${wave}, ${walk}`}
        formats={{ GIF: saveGif }}
        unavailable={noSteps || (drawn !== undefined && `drawing: ${Math.round(100 * drawn)}%`)}
      />
      <ExportRow
        title={strideOf(scene.experiment) > 1 ? "Curves at every kept step" : "Curves at every step"}
        formats={{
          CSV: async () =>
            downloadCsv("curves", real ? await realCsv(scene, frames) : curvesCsv(scene.experiment, frames)),
        }}
        unavailable={noSteps}
      />
      <ExportRow
        title="Experiment"
        note="The equation and every setting."
        formats={{ JSON: () => downloadJson("experiment", asFiled(experiment), 2) }}
      />
      <ExportRow
        title="Results"
        note="The experiment, its answer and its errors. Import replays it."
        formats={{ JSON: () => results && downloadJson("results", toResultsFile({ results, frames })) }}
        unavailable={!results && "after a run"}
      />
    </>
  );
}
