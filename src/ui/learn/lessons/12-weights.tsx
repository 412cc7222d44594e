import { useMemo, useState, type ReactElement } from "react";
import {
  brownianPaths,
  KAC_TIMES,
  kacFormula,
  meanWeight,
  weightsAlong,
} from "../../../course/weighted-paths.ts";
import { across, range } from "../../../numerics/vectors.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Trace } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { bundle, dots, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

const PATHS = 1000;
const DRAWN = 30;
const SHADES = 10;
const STARTS = across(3, 25);
const X = across(3, 97);

/** Paths that fade with their weights. A trace has one opacity, so their steps are sorted into a few shades. */
function fadingPaths(paths: number[][], x: number, rate: number, colour: string): Trace[] {
  const shades = range(SHADES).map((): [number[], number[]][] => []);
  for (const W of paths)
    weightsAlong(W, x, rate)
      .slice(1)
      .forEach((weight, n) =>
        shades[Math.ceil(weight * SHADES) - 1].push([KAC_TIMES.slice(n, n + 2), [x + W[n], x + W[n + 1]]]),
      );
  return shades.map((steps, n) =>
    bundle("Paths", steps, { colour, width: 1.2, opacity: (0.8 * (n + 0.5)) / SHADES }),
  );
}

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [x, setX] = useState(0);
  const [rate, setRate] = useState(answered ? 0.5 : 0);
  const paths = useMemo(() => brownianPaths(PATHS), []);
  const estimates = useMemo(() => STARTS.map((start) => meanWeight(paths, start, rate)), [paths, rate]);
  const means = estimates.map(({ mean }) => mean);
  const { mean, error } = estimates[STARTS.indexOf(x)];
  const exact = X.map((place) => kacFormula(place, rate));
  const summary = `The mean weight of ${PATHS} paths is ${mean.toPrecision(3)} ± ${error.toPrecision(1)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="Paths fade as they lose weight"
          name="paths"
          description="Brownian paths from one start. Those that stray far from 0 fade soonest."
          figure={() => ({
            data: [
              ...fadingPaths(paths.slice(0, DRAWN), x, rate, palette.ink),
              dots("Start", [0], [x], { color: palette.estimate, size: 12 }),
            ],
            x: { title: "time s", range: [-0.03, 1.53] },
            y: { title: "x", range: [-4, 4] },
          })}
        />
        <Chart
          title="The mean weight, from each start"
          name="weights"
          legend={[
            ["Paths", { colour: palette.estimate, dash: "dot", width: 4 }],
            ["Kac’s formula", WAVE_STYLES.reference(palette)],
          ]}
          description={`The mean weights lie on the bell curve of Kac’s formula. ${summary}`}
          figure={() => ({
            data: [
              line("Kac’s formula", X, exact, WAVE_STYLES.reference(palette)),
              dots("Paths", STARTS, means, { color: palette.estimate }),
              dots("Start", [x], [mean], { color: palette.estimate, size: 12 }),
            ],
            x: { title: "start x", range: [-3.2, 3.2] },
            y: { title: "u(0, x)", range: [-0.03, 0.75] },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> Kac’s formula: {kacFormula(x, rate).toPrecision(3)}.
      </p>
      <div className="sliders">
        <Slider label="Start x" value={x} range={[-3, 3, 0.25]} onChange={setX} />
        <Slider label="Discount r" value={rate} range={[0, 1, 0.05]} onChange={setRate} />
      </div>
    </>
  );
}

export const lesson: Lesson = {
  title: "Weights on the paths",
  text: (
    <p>
      Let each path X lose weight at a rate V, so that it ends with <Tex>{"{e^{-\\int V(X_s)\\,ds}}"}</Tex>.
      The mean of that weight times the final value G solves{" "}
      <Tex>{"{\\partial_t u + \\tfrac12\\Delta u - Vu = 0}"}</Tex>. A constant V is a discount, like a rate of
      interest. A V that depends on x is a potential: it counts against the paths that go where it is high.
      Here <Tex>{"{G = 1}"}</Tex> and <Tex>{"{V = r + x^2/2}"}</Tex>, for which Kac’s formula has a closed
      form.
    </p>
  ),
  LiveFigure,
  question: "Raise the discount r to 0.5, over this time of 1.5. Will the curve change its shape?",
  answer:
    "No. Every path’s weight shrinks by the same factor, exp(−0.75), so the peak falls from 0.65 to 0.31.",
  experiment: { example: "kac" },
};
