import { useMemo, type ReactElement } from "react";
import { field } from "../../../formula/emit/field.ts";
import { pointsFrom } from "../../../formula/wave.ts";
import { across, range } from "../../../numerics/vectors.ts";
import { reduce } from "../../../problem/analysis/directions.ts";
import { toEquation } from "../../../problem/equation.ts";
import { SLICE_NAMES } from "../../../problem/problem.ts";
import { slicePoint } from "../../../problem/slices.ts";
import { Slider } from "../../controls/Slider.tsx";
import { describeGrid, GRID_SIDE } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { seriesStyle, type LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { line } from "../../plots/traces.ts";
import { exampleProblem, type FigureProps, type Lesson } from "../lesson.ts";

const S = across(5, 161);
const LINES = ["Along an axis", "Along the diagonal", "Across it"];

interface Scene {
  dimension: number;
}

function LiveFigure({ scene: { dimension }, set, shows }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const { slices, directions } = useMemo(() => {
    const equation = toEquation({ ...exampleProblem("forced-48d"), dimension });
    const across = (s: number): number[] => range(dimension).map((k) => [s, -s][k] ?? 0);
    const lines = [...SLICE_NAMES.map((slice) => (s: number) => slicePoint(slice, dimension, s)), across];
    const G = field(equation.terminal);
    return {
      slices: lines.map((point) => G(pointsFrom(S.map(point)), equation.T).re),
      directions: reduce(equation)?.equation.dimension,
    };
  }, [dimension]);
  const legend = LINES.map((name, n): [string, LineStyle] => [name, seriesStyle(n, palette)]);
  const summary = `A grid of ${GRID_SIDE} a side would need ${describeGrid(dimension)} points.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="The paper’s Example 4: Re G along lines through 0"
          name="slices"
          legend={legend}
          description="One function along three lines: ever flatter along an axis as d grows, a pulse along the diagonal, and constant across it."
          figure={() => ({
            data: legend.map(([name, style], n) => line(name, S, slices[n], style)),
            x: { title: "place on the line" },
            y: { range: [-0.3, 1.1] },
          })}
        />
        {shows("limits") && (
          <ul className="card limits" tabIndex={0} aria-label="The limits">
            <li>
              <b>Rough data.</b> The formula also holds for weak solutions (Theorem 2.2), such as the
              gallery’s kink.
            </li>
            <li>
              <b>The error bound.</b> Theorem 4.1 bounds the squared error by a term in the time step, plus
              the networks’ misfits summed over the steps. So more steps ask for better networks.
            </li>
            <li>
              <b>Still open.</b> The paper takes the solution’s existence from the theory of the equation.
              Whether the BSDE alone can give it is not known: the *dW term is too large for the usual
              contraction argument.
            </li>
          </ul>
        )}
      </div>
      <p className="readout">
        <b>{summary}</b>{" "}
        <span data-withheld={!shows(LINES[2])}>
          Directions along which this problem varies: {directions}.
        </span>
      </p>
      <Slider
        label="Dimension d"
        value={dimension}
        range={[3, 100]}
        onChange={(to) => set({ dimension: to })}
      />
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "Forty-eight dimensions, and the limits",
  LiveFigure,
  opening: { dimension: 3 },
  beats: [
    {
      say: "In d dimensions a plot shows just one line through the space, here an axis.",
    },
    {
      say: "One more dimension makes a grid 100 times larger, but adds just one number to each point of a path.",
      set: { dimension: 4 },
      reveal: ["readout"],
    },
    {
      say: "Along the diagonal it is a much narrower pulse, and here the paper’s network trains only near these two lines.",
      reveal: [LINES[1]],
    },
    {
      say: "Across the diagonal it is constant: the paper’s examples vary in just one direction, which makes them easy.",
      reveal: [LINES[2]],
    },
    {
      say: "The paper’s theory covers rough data and bounds the error, but leaves one question open.",
      reveal: ["limits"],
    },
  ],
  question: "Raise d to 48. Which of the three curves will change, and how?",
  answer:
    "Only the one along the axis, which flattens. A method could miss the pulse, and still look right there.",
  answerScene: { dimension: 48 },
  experiment: { example: "forced-48d" },
};
