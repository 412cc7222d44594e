import { useMemo, type ReactElement } from "react";
import { TERMS, type Term } from "../../../course/bsde.ts";
import { curveOf } from "../../../course/paths.ts";
import { traceExact } from "../../../course/trace.ts";
import { range } from "../../../numerics/vectors.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { PathTerms } from "../../paths/PathTerms.tsx";
import { Chart } from "../../plots/Chart.tsx";
import { usePalette } from "../../plots/palette.ts";
import { bundle, line } from "../../plots/traces.ts";
import { exampleProblem, type FigureProps, type Lesson } from "../lesson.ts";

const GRIDS = [5, 12, 25, 50, 100, 200];
const PATHS = 300;
const FAINT_PATHS = 15;
const PROBLEM = exampleProblem("soliton");

interface Scene {
  /** An index into GRIDS. */
  grid: number;
  terms: readonly Term[];
}

function LiveFigure({ scene: { grid, terms }, set }: FigureProps<Scene>): ReactElement {
  const palette = usePalette();
  const traced = useMemo(() => traceExact(PROBLEM, 0, [0.3], GRIDS[grid], PATHS, 1), [grid]);
  const { paths } = traced;
  const pathChart = (path: number): ReactElement => (
    <Chart
      title="The path X"
      name="path"
      description={`Path ${path + 1} from x = 0.3, among others, over the time s.`}
      figure={() => ({
        data: [
          bundle(
            "Other paths",
            range(FAINT_PATHS).map((other) => curveOf(paths, other)),
            { colour: palette.terminal, width: 1, opacity: 0.4 },
          ),
          line("X", ...curveOf(paths, path), { colour: palette.ink }),
        ],
        x: { title: "time s" },
      })}
    />
  );
  return (
    <PathTerms
      problem={PROBLEM}
      traced={traced}
      pathChart={pathChart}
      chosen={[terms, (to) => set({ terms: to })]}
    >
      <Slider
        label="Time steps"
        value={grid}
        range={[0, GRIDS.length - 1]}
        text={String(GRIDS[grid])}
        onChange={(to) => set({ grid: to })}
      />
    </PathTerms>
  );
}

export const lesson: Lesson<Scene> = {
  title: "The BSDE, path by path",
  LiveFigure,
  opening: { grid: GRIDS.indexOf(25), terms: [] },
  beats: [
    {
      say: "Follow one random path X, from x = 0.3 at t = 0, through a travelling wave u, the soliton.",
    },
    {
      say: (
        <>
          At each time s, read off the wave <Tex>{"{Y = u}"}</Tex> and its slope{" "}
          <Tex>{"{Z = \\nabla u}"}</Tex> where the path is.
        </>
      ),
      reveal: ["along"],
    },
    {
      say: "The final value G differs from path to path (the dots), and even its mean misses u at the start (the star).",
      reveal: ["terms", "readout"],
    },
    {
      say: (
        <>
          The paper’s backward stochastic differential equation (BSDE) adds three integrals, which bring{" "}
          <em>every</em> path near the star, and not just their mean.
        </>
      ),
      set: { terms: TERMS },
    },
    {
      say: "The spread that is left comes from the time step, and shrinks with it.",
      set: { grid: GRIDS.indexOf(200) },
    },
  ],
  question:
    "Switch off the Itô term, the integral of Z dW. Which changes: the totals’ mean, or their spread?",
  answer: "The spread, from about 0.04 to about 0.7. The term has mean 0, and cancels each path’s noise.",
  answerScene: { terms: ["star", "driver"] },
  experiment: { example: "soliton", method: "least-squares" },
};
