import { lazy, Suspense, useCallback, type ReactElement } from "react";
import { methodOf } from "../../solver/methods.ts";
import { useRun } from "../app.ts";
import { formatTime, REFERENCE_NAMES, wordsOf } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { Legend } from "../plots/Legend.tsx";
import { WAVE_STYLES, type LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import { useShown, type Scene } from "./scene.ts";
import { wallLegend } from "./walls.ts";
import { waveFigure } from "./wave-figure.ts";

const PlaneMap = lazy(() => import("./PlaneMap.tsx"));

function WavePlot({ part, scene }: { part: "re" | "im"; scene: Scene }): ReactElement {
  const { t, estimate, reference } = useShown(scene);
  const invites = useRun(({ status }) => status === "idle") && part === "re" && reference && !scene.sketched;
  const { wave, given } = wordsOf(scene.experiment.problem);
  const palette = usePalette();
  const figure = useCallback(
    () => waveFigure(part, scene, { t, estimate, reference }, palette),
    [part, scene, t, estimate, reference, palette],
  );
  const title = (
    <>
      {part === "re" ? "Re" : "Im"} <var>{wave}</var>({formatTime(t)}, <var>x</var>)
    </>
  );
  return (
    <Chart
      title={title}
      aside={
        invites && <span className="invitation">Press Run to carry the dotted wave to the dashed one</span>
      }
      name={part}
      description={`The ${part === "re" ? "real" : "imaginary"} part of the solution at t = ${formatTime(t)}, beside its reference and the ${given.toLowerCase()}.`}
      figure={figure}
    />
  );
}

export function WavePlots({ scene }: { scene: Scene }): ReactElement {
  return (
    <div className="waves">
      <WavePlot part="re" scene={scene} />
      <WavePlot part="im" scene={scene} />
      <Suspense fallback={<div className="card" />}>
        {scene.experiment.problem.dimension === 2 && <PlaneMap scene={scene} />}
      </Suspense>
    </div>
  );
}

export function WaveLegend({ scene: { experiment, preview, sketched } }: { scene: Scene }): ReactElement {
  const palette = usePalette();
  const entries: [string, LineStyle][] = [];
  if (!sketched) entries.push([methodOf(experiment).estimateName, WAVE_STYLES.estimate(palette)]);
  if (preview.reference)
    entries.push([
      REFERENCE_NAMES[preview.reference.kind],
      WAVE_STYLES[sketched ? "preview" : "reference"](palette),
    ]);
  entries.push([wordsOf(experiment.problem).given, WAVE_STYLES.terminal(palette)]);
  return <Legend entries={[...entries, ...wallLegend(experiment.problem, palette)]} />;
}
