import { useMemo, type ReactElement } from "react";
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

interface Scene {
  x: number;
  rate: number;
}

function LiveFigure({ scene: { x, rate }, set, shows }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const paths = useMemo(() => brownianPaths(PATHS), []);
  const estimates = useMemo(() => STARTS.map((start) => meanWeight(paths, start, rate)), [paths, rate]);
  const means = estimates.map(({ mean }) => mean);
  const { mean, error } = estimates[STARTS.indexOf(x)];
  const drawn = paths.slice(0, DRAWN);
  const unfaded = bundle(
    "Paths",
    drawn.map((W) => [KAC_TIMES, W.map((move) => x + move)]),
    { colour: palette.ink, width: 1.2, opacity: 1 },
  );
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
              ...(shows("fading") ? fadingPaths(drawn, x, rate, palette.ink) : [unfaded]),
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
        <Slider label="Start x" value={x} range={[-3, 3, 0.25]} onChange={(to) => set({ x: to })} />
        <Slider label="Discount r" value={rate} range={[0, 1, 0.05]} onChange={(to) => set({ rate: to })} />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Weights on the paths",
  LiveFigure,
  opening: { x: 0, rate: 0 },
  beats: [
    {
      say: "Give each random path X a weight, which starts at 1 and is drawn as the strength of its line.",
    },
    {
      say: (
        <>
          Let it lose weight at a rate V, to end with <Tex>{"{e^{-\\int V(X_s)\\,ds}}"}</Tex>: the potential{" "}
          <Tex>{"{V = x^2/2}"}</Tex> fades the paths that stray from 0.
        </>
      ),
      reveal: ["fading"],
    },
    {
      say: "Now u is the mean of weight × G, and with G = 1 each dot is the mean weight from one start.",
      reveal: ["weights"],
    },
    {
      say: (
        <>
          That mean solves <Tex>{"{\\partial_t u + \\tfrac12\\partial_x^2 u - Vu = 0}"}</Tex>, whose exact
          solution, Kac’s formula, runs through the dots.
        </>
      ),
      reveal: ["Kac’s formula", "readout"],
    },
    {
      say: "A constant r added to V is a discount, like a rate of interest, and every path fades a little sooner.",
      set: { rate: 0.1 },
    },
  ],
  question: "Raise the discount r to 0.5, over this time of 1.5. Will the curve change its shape?",
  answer:
    "No. Every weight shrinks by the same factor, exp(−0.75), so the undiscounted peak of 0.65 becomes 0.31.",
  answerScene: { rate: 0.5 },
  experiment: { example: "kac" },
};
