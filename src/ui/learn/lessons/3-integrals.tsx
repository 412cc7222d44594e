import { useMemo, useState, type ReactElement } from "react";
import { evenTimes } from "../../../course/paths.ts";
import { brownianPath, FINEST, stochasticSums } from "../../../course/stochastic-sums.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [level, setLevel] = useState(answered ? Math.log2(FINEST) : 3);
  const [seed, setSeed] = useState(1);
  const path = useMemo(() => brownianPath(seed), [seed]);
  const steps = 2 ** level;
  const { W, left, trapezoid } = stochasticSums(path, steps);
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
            x: { title: "s" },
          })}
        />
        <Chart
          title="Sums for ∫ W dW"
          name="sums"
          legend={curves.map(([name, , style]) => [name, style])}
          description={`The two running sums and their difference. ${summary}`}
          figure={() => ({
            data: curves.map(([name, values, style]) => line(name, times, values, style)),
            x: { title: "s" },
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
          onChange={setLevel}
        />
        <Slider label="Path" value={seed} range={[1, 20]} onChange={setSeed} />
      </div>
    </>
  );
}

export const lesson: Lesson = {
  title: "Itô, Stratonovich and *dW",
  text: (
    <p>
      To add up <Tex>{"\\int Z\\,dW"}</Tex>, take Z at the start of each step (Itô), or average its two ends
      (Stratonovich). The sums differ by <Tex>{"{\\tfrac12\\sum (Z_{n+1} - Z_n)(W_{n+1} - W_n)}"}</Tex>. On a
      smooth path this gap vanishes as the steps shrink. On a Brownian path it stays, since a step’s mean
      square is the time step. The paper calls it <Tex>{"{\\int Z * dW}"}</Tex>. It measures the slope of Z,
      which for <Tex>{"{Z = \\nabla u}"}</Tex> is the Laplacian <Tex>{"\\Delta u"}</Tex>. Here{" "}
      <Tex>{"{Z = W}"}</Tex>.
    </p>
  ),
  LiveFigure,
  question:
    "The two sums are random. On the finest grid, where will their gap end, and will it depend on the path?",
  answer: "Near ½ on every path: it is half the sum of the squared steps, which add up to the time, 1.",
  experiment: { example: "plane-wave", method: "least-squares", steps: 4 },
};
