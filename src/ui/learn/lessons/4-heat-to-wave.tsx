import { useMemo, useState, type ReactElement } from "react";
import {
  exactWithLambda,
  imaginaryTimeMean,
  realPathMeans,
  sampleMoments,
  type Estimate,
} from "../../../course/heat-to-wave.ts";
import { evenTimes } from "../../../course/paths.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import type { Axis } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { band, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

const LONGEST = 6;
const DT = 0.005;
const PATHS = 1000;
const TIMES = evenTimes(0, LONGEST, 60);
const AXES: Record<"x" | "y", Axis> = {
  x: { title: "T − t", range: [0, LONGEST] },
  y: { title: "Re u(t, 0)", range: [-1.6, 1.6] },
};

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [lambda, setLambda] = useState(answered ? 1 : 0);
  const groups = useMemo(() => sampleMoments(DT, Math.round(LONGEST / DT), PATHS), []);
  const walk = realPathMeans(lambda, DT, groups);
  const real = TIMES.map((time) => walk[Math.round(time / DT)]);
  const trick = TIMES.map((time) => imaginaryTimeMean(lambda, time, PATHS));
  const exact = TIMES.map((time) => exactWithLambda(lambda, time)[0]);
  const atEnd = (estimates: Estimate[]): string => {
    const { mean, error } = estimates[TIMES.length - 1];
    return `${formatNumber(mean)} ± ${formatNumber(Number(error.toPrecision(1)))}`;
  };
  const side = (name: string, title: string, estimates: Estimate[]): ReactElement => {
    const means = estimates.map(({ mean }) => mean);
    const style = WAVE_STYLES.estimate(palette);
    return (
      <Chart
        title={title}
        name={name}
        legend={[
          ["Mean ± error", style],
          ["Exact", WAVE_STYLES.reference(palette)],
        ]}
        description={`${title}: the mean and its error bar over time, beside the exact value. It ends at ${atEnd(estimates)}.`}
        figure={() => ({
          data: [
            band(
              TIMES,
              means,
              estimates.map(({ error }) => error),
              style.colour,
            ),
            line("Mean", TIMES, means, style),
            line("Exact", TIMES, exact, WAVE_STYLES.reference(palette)),
          ],
          ...AXES,
        })}
      />
    );
  };
  return (
    <>
      <div className="figures">
        {side("lambda", "1,000 real paths, fitted at each step", real)}
        {side("trick", "1,000 paths in imaginary time", trick)}
      </div>
      <p className="readout">
        <b>
          At T − t = {LONGEST}, real paths give {atEnd(real)} and imaginary time {atEnd(trick)}.
        </b>{" "}
        The exact value is {formatNumber(exact[TIMES.length - 1])}.
      </p>
      <Slider label="λ, from heat to wave" value={lambda} range={[0, 1, 0.05]} onChange={setLambda} />
    </>
  );
}

export const lesson: Lesson = {
  title: "From heat to wave",
  text: (
    <p>
      Averaging over paths brings a Laplacian, which makes G decay. Adding{" "}
      <Tex>{"{-\\lambda(1-i)\\sqrt\\nu\\int Z * dW}"}</Tex> takes a share λ of it away and puts back i times
      as much: <Tex>{"{\\partial_t u + (1-\\lambda+i\\lambda)\\tfrac{\\nu}{2}\\Delta u = 0}"}</Tex>. At each
      short step we fit u and Z to the real paths, as multiples of lesson 2’s G. Knowing that shape removes
      most of the noise, even at λ = 0. An older way, imaginary time, needs no fit: it averages G at complex
      points.
    </p>
  ),
  LiveFigure,
  question: "Raise λ to 1, where nothing decays. Will either error bar grow wider than the wave is tall?",
  answer:
    "Imaginary time’s does, as its samples grow exponentially. The real paths’ miss is from the time step.",
  experiment: { example: "plane-wave", problem: { T: 4 }, method: "least-squares", steps: 1600 },
};
