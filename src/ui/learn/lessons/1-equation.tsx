import type { ReactElement } from "react";
import { modulus, valueAt } from "../../../formula/wave.ts";
import { range } from "../../../numerics/vectors.ts";
import { exactReference } from "../../../problem/reference/reference.ts";
import { slicePositions } from "../../../problem/slices.ts";
import { usePlaying } from "../../controls/playing.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { formatComplex, formatTime } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { cursor } from "../../plots/figure.ts";
import type { LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { coordinates, dots, line } from "../../plots/traces.ts";
import { exampleProblem, type FigureProps, type Lesson } from "../lesson.ts";

const PROBLEM = { ...exampleProblem("soliton"), T: 2 };
const STEPS = 50;
const X = slicePositions(PROBLEM);
const solution = exactReference(PROBLEM, STEPS);

interface Scene {
  /** An index into X. */
  p: number;
  /** Does time run, from T down to 0? */
  running: boolean;
  /** Are the values at that x marked, for every t? */
  traced: boolean;
}

function LiveFigure({ scene: { p, running, traced }, set, cue }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const { position, hold } = usePlaying(STEPS, 70, running, 0, cue);
  const j = STEPS - position;
  const [u] = solution.at(j).slices;
  const re = u.re[p];
  const im = u.im[p];
  const passing = coordinates(range(STEPS + 1), (step) => valueAt(solution.at(step).slices[0], p));
  const curves: [string, Float64Array, LineStyle][] = [
    ["Re u", u.re, { colour: palette.series[0], width: 3 }],
    ["Im u", u.im, { colour: palette.series[1], width: 3, dash: "dash" }],
    ["|u|", modulus(u), { colour: palette.muted }],
  ];
  const summary = `At x = ${X[p].toFixed(2)}, u = ${formatComplex([re, im])}: modulus ${Math.hypot(re, im).toFixed(3)} and phase ${((Math.atan2(im, re) * 180) / Math.PI).toFixed(0)}°.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="A pulse (a soliton) along x"
          name="wave"
          legend={curves.map(([name, , style]) => [name, style])}
          description="The real part, imaginary part and modulus of a pulse, which moves right as t falls."
          figure={() => ({
            data: curves.map(([name, values, style]) => line(name, X, values, style)),
            x: { title: "x" },
            y: { range: [-1.1, 1.1] },
            layout: cursor(X[p], palette),
          })}
        />
        <Chart
          title="The same wave in the complex plane"
          name="plane"
          legend={
            traced
              ? [["This x, at every t", { colour: palette.series[2], width: 5 }]]
              : [["Every x", { colour: palette.terminal }]]
          }
          description={`The wave as a curve in the complex plane, with a line from 0 to its value at one x. ${summary}`}
          figure={() => ({
            data: [
              line("Every x", u.re, u.im, { colour: palette.terminal }),
              line("u", [0, re], [0, im], { colour: palette.ink, width: 3 }),
              ...(traced ? [dots("This x, at every t", ...passing, { color: palette.series[2] })] : []),
              dots("u", [re], [im], { color: palette.ink, size: 11 }),
            ],
            x: { title: "Re", range: [-1.1, 1.1] },
            y: { title: "Im", range: [-1.1, 1.1], scaleanchor: "x" },
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b>
      </p>
      <div className="sliders">
        <Slider
          label="Time t"
          value={j}
          range={[0, STEPS]}
          text={formatTime((j * PROBLEM.T) / STEPS)}
          onChange={(to) => hold(STEPS - to)}
        />
        <Slider
          label="Place x"
          value={p}
          range={[0, X.length - 1]}
          text={X[p].toFixed(2)}
          onChange={(to) => set({ p: to })}
        />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "The equation",
  LiveFigure,
  opening: { p: 110, running: false, traced: false },
  beats: [
    {
      say: "A wave u is a complex number at every place x, with a real and an imaginary part.",
    },
    {
      say: "At one x that number is an arrow in the plane, with a length (its modulus |u|) and an angle (its phase).",
      reveal: ["plane", "|u|", "readout"],
    },
    {
      say: (
        <>
          Schrödinger’s equation <Tex>{"{i\\,\\partial_t u = \\tfrac{\\nu}{2}\\Delta u + f}"}</Tex> moves the
          wave, where Δ is the Laplacian, <Tex>{"\\nu"}</Tex> is a constant and f holds the forces.
        </>
      ),
      set: { running: true },
    },
    {
      say: (
        <>
          We are given <Tex>{"{u = G}"}</Tex> at the <em>final</em> time T, which suits random paths: they run
          forward, and find G waiting at their end.
        </>
      ),
      set: { running: false },
    },
    {
      say: "So we work back from T to 0, and a physicist’s clock is simply T − t.",
      set: { running: true },
    },
  ],
  question: "Stay at one x while the pulse goes by. Which changes there: the modulus, the phase, or both?",
  answer: "Only the modulus, for this soliton. Its values at that x lie on one ray from 0.",
  answerScene: { traced: true },
  experiment: { example: "soliton", problem: { T: 2 }, method: "least-squares", scheme: "symmetric" },
};
