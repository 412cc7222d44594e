import { useMemo, type ReactElement } from "react";
import { evenTimes } from "../../../course/paths.ts";
import { brownianPath, FINEST, stochasticSums } from "../../../course/stochastic-sums.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

const STEEPEST = 2;

/** An axis that holds the sums at the steepest slope, so that a change of slope is seen. */
function sumsRange(path: number[], grids: number[]): number[] {
  const values = grids.flatMap((steps) => {
    const { left, trapezoid } = stochasticSums(path, steps);
    return [...left, ...trapezoid, trapezoid[steps] - left[steps]];
  });
  return [Math.min(...values) - 0.05, Math.max(...values) + 0.05].map((end) => STEEPEST * end);
}

interface Scene {
  /** The grid has 2^level steps. */
  level: number;
  seed: number;
  /** Z = slope · W */
  slope: number;
}

function LiveFigure({ scene: { level, seed, slope }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const path = useMemo(() => brownianPath(seed), [seed]);
  const steps = 2 ** level;
  const { W, ...sums } = stochasticSums(path, steps);
  const [left, trapezoid] = [sums.left, sums.trapezoid].map((sum) => sum.map((value) => slope * value));
  const times = evenTimes(0, 1, steps);
  const gap = trapezoid.map((value, n) => value - left[n]);
  const curves: [string, number[], LineStyle][] = [
    ["Left point (Itô)", left, { colour: palette.series[2] }],
    ["Trapezoid (Stratonovich)", trapezoid, { colour: palette.series[3], dash: "dot" }],
    ["Gap (*dW)", gap, { colour: palette.series[1], width: 4 }],
  ];
  const summary = `With ${steps} steps the sums end at ${left[steps].toFixed(3)} and ${trapezoid[steps].toFixed(3)}: a gap of ${gap[steps].toFixed(3)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="One path W, seen on a grid"
          name="path"
          description={`A Brownian path, and the straight lines that a grid of ${steps} steps makes of it.`}
          figure={() => ({
            data: [
              line("W", evenTimes(0, 1, FINEST), path, { colour: palette.terminal, width: 1 }),
              line("On the grid", times, W, { colour: palette.ink }),
            ],
            x: { title: "time s" },
          })}
        />
        <Chart
          title="Sums for ∫ Z dW"
          name="sums"
          legend={curves.map(([name, , style]) => [name, style])}
          description={`The two running sums and their difference. ${summary}`}
          figure={() => ({
            data: curves.map(([name, values, style]) => line(name, times, values, style)),
            x: { title: "time s" },
            y: { range: sumsRange(path, [8, 64, steps]) },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b>
      </p>
      <div className="sliders">
        <Slider
          label="Steps"
          value={level}
          range={[1, Math.log2(FINEST)]}
          text={String(steps)}
          onChange={(to) => set({ level: to })}
        />
        <Slider label="Path" value={seed} range={[1, 20]} onChange={(to) => set({ seed: to })} />
        <Slider
          label="Slope of Z"
          value={slope}
          range={[0, STEEPEST, 0.25]}
          onChange={(to) => set({ slope: to })}
        />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Itô, Stratonovich and *dW",
  LiveFigure,
  opening: { level: 3, seed: 1, slope: 1 },
  beats: [
    {
      say: (
        <>
          Itô’s sum for <Tex>{"{\\int Z\\,dW}"}</Tex> multiplies each step of a random path W by Z at the
          step’s start, and here <Tex>{"{Z = W}"}</Tex>.
        </>
      ),
    },
    {
      say: "Stratonovich’s sum takes the average of Z at the step’s two ends instead.",
      reveal: ["Trapezoid (Stratonovich)"],
    },
    {
      say: (
        <>
          The two differ by a gap, <Tex>{"{\\tfrac12\\sum (Z_{n+1} - Z_n)(W_{n+1} - W_n)}"}</Tex>, which the
          paper calls <Tex>{"{\\int Z * dW}"}</Tex>.
        </>
      ),
      reveal: ["Gap (*dW)", "readout"],
    },
    {
      say: "Smaller steps would close the gap on a smooth path, but a random path is so rough that a gap remains.",
      set: { level: 6 },
    },
    {
      say: (
        <>
          The gap doubles for <Tex>{"{Z = 2W}"}</Tex>, so it measures the slope of Z, which for{" "}
          <Tex>{"{Z = \\nabla u}"}</Tex> is the Laplacian <Tex>{"{\\Delta u}"}</Tex>.
        </>
      ),
      set: { slope: 2 },
    },
  ],
  question: "Go back to Z = W. On the finest grid, where will the gap end, and will that depend on the path?",
  answer: "Near ½ on every path: it is half the sum of the squared steps, which add up to the time, 1.",
  answerScene: { level: Math.log2(FINEST), slope: 1 },
  experiment: { example: "plane-wave", method: "least-squares", steps: 4 },
};
