import { useMemo, type ReactElement } from "react";
import {
  bump,
  BUMP_WINDOW,
  bumpRun,
  exactBump,
  imaginaryTimeMeans,
  type BumpSolver,
} from "../../../course/heat-to-wave.ts";
import { across, indexOfLeast } from "../../../numerics/vectors.ts";
import { Segmented } from "../../controls/Segmented.tsx";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Axis } from "../../plots/figure.ts";
import { WAVE_STYLES } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { band, line } from "../../plots/traces.ts";
import type { FigureProps, Lesson } from "../lesson.ts";
import { useLatestRun } from "../use-latest-run.ts";

const PATHS = 1000;
const X = across(BUMP_WINDOW, 97);
const GIVEN = X.map((x) => Math.hypot(...bump([x, 0])));
const AXES: Record<"x" | "y", Axis> = {
  x: { title: "x", range: [-BUMP_WINDOW, BUMP_WINDOW] },
  y: { title: "|u| at t = 0", range: [0, 1.3] },
};
const SOLVERS: Record<BumpSolver, string> = { fit: "Exact fit", network: "Network" };
const TITLES: Record<BumpSolver, string> = {
  fit: "Real paths, averaged on a grid",
  network: "A network, trained on real paths",
};

function describePeak(places: number[], heights: number[]): string {
  const top = indexOfLeast(heights.map((height) => -height));
  return `${heights[top].toFixed(2)}, at x = ${places[top].toFixed(1)}`;
}

interface Scene {
  lambda: number;
  solver: BumpSolver;
}

function LiveFigure({ scene: { lambda, solver }, set, shows }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const { results, solving, fraction, fault } = useLatestRun(
    useMemo(() => bumpRun(lambda, solver), [lambda, solver]),
  );
  const { s = [], re = [], im = [] } = results?.slices[0] ?? {};
  const solved = re.map((value, p) => Math.hypot(value, im[p]));
  const exact = X.map((x) => Math.hypot(...exactBump(lambda, x)));
  const sampled = useMemo(() => imaginaryTimeMeans(lambda, X, PATHS), [lambda]);
  const means = sampled.map(({ mean }) => mean);
  const errors = sampled.map(({ error }) => error);
  const styles = {
    estimate: WAVE_STYLES.estimate(palette),
    exact: WAVE_STYLES.reference(palette),
    given: WAVE_STYLES.terminal(palette),
  };
  const known = [line("Exact", X, exact, styles.exact), line("|G|", X, GIVEN, styles.given)];
  const outcome = fault ? `The run stopped because ${fault}.` : `Solving… ${Math.round(100 * fraction)}%`;
  const summary = results && !solving ? `The solved bump’s peak is ${describePeak(s, solved)}.` : outcome;
  const noise = `Imaginary time’s error bar reaches ${Math.max(...errors).toFixed(2)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title={TITLES[solver]}
          name="lambda"
          legend={[
            ["Solved", styles.estimate],
            ["Exact", styles.exact],
            ["|G|", styles.given],
          ]}
          description={`The solved bump beside the exact one, and the given bump G. ${summary}`}
          figure={() => ({
            data: [line("Solved", s, solved, { ...styles.estimate, opacity: solving ? 0.3 : 1 }), ...known],
            ...AXES,
          })}
        />
        <Chart
          title="1,000 paths in imaginary time"
          name="trick"
          legend={[
            ["Mean ± error", styles.estimate],
            ["Exact", styles.exact],
            ["|G|", styles.given],
          ]}
          description={`The mean of G at complex points, beside the exact bump. ${noise}`}
          figure={() => ({
            data: [
              band(X, means, errors, palette.estimate),
              line("Mean", X, means, styles.estimate),
              ...known,
            ],
            ...AXES,
          })}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {shows("trick") && noise}
      </p>
      <div className="sliders">
        <Slider
          label="λ, from heat to wave"
          value={lambda}
          range={[0, 1, 0.05]}
          onChange={(to) => set({ lambda: to })}
        />
        <Segmented label="Solver" options={SOLVERS} value={solver} onChange={(to) => set({ solver: to })} />
      </div>
    </>
  );
}

export const lesson: Lesson<Scene> = {
  title: "From heat to wave",
  LiveFigure,
  opening: { lambda: 0, solver: "fit" },
  beats: [
    {
      say: (
        <>
          A plain average over paths gives heat, which flattens the dotted bump{" "}
          <Tex>{"{G = e^{-x^2/2+1.5\\,ix}}"}</Tex> where it stands.
        </>
      ),
    },
    {
      say: (
        <>
          Cheung, Qiu and Yang’s paper adds a term along each path,{" "}
          <Tex>{"{-(1-i)\\sqrt\\nu\\int Z * dW}"}</Tex> (see the next lesson), and a share λ of it moves the
          bump.
        </>
      ),
      set: { lambda: 0.3 },
    },
    {
      say: (
        <>
          As λ grows, the equation{" "}
          <Tex>{"{\\partial_t u + (1-\\lambda+i\\lambda)\\tfrac{\\nu}{2}\\partial_x^2 u = 0}"}</Tex> turns
          from heat’s, at 0, towards Schrödinger’s, at 1.
        </>
      ),
      set: { lambda: 0.5 },
    },
    {
      say: "The paper’s paths stay real, while an older way, imaginary time, averages G at complex points.",
      reveal: ["trick"],
    },
  ],
  question: "Raise λ to 1: what does the bump do? Do both ways follow it?",
  answer: "It travels to x = 1.5, and keeps most of its height. Imaginary time’s mean becomes very noisy.",
  answerScene: { lambda: 1 },
  experiment: { example: "heat-to-wave" },
};
