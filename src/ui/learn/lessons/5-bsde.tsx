import { useMemo, useState, type ReactElement } from "react";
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

function LiveFigure({ answered }: FigureProps): ReactElement {
  const palette = usePalette();
  const [grid, setGrid] = useState(GRIDS.length - 1);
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
        x: { title: "s" },
      })}
    />
  );
  return (
    <PathTerms
      problem={PROBLEM}
      traced={traced}
      pathChart={pathChart}
      firstTerms={answered ? ["star", "driver"] : undefined}
    >
      <Slider
        label="Time steps"
        value={grid}
        range={[0, GRIDS.length - 1]}
        text={String(GRIDS[grid])}
        onChange={setGrid}
      />
    </PathTerms>
  );
}

export const lesson: Lesson = {
  title: "The BSDE, path by path",
  text: (
    <p>
      Follow a path X from x = 0.3 at t = 0 through the soliton, and read off <Tex>{"{Y = u}"}</Tex> and{" "}
      <Tex>{"{Z = \\nabla u}"}</Tex> at each time s. The paper’s formula, a backward stochastic differential
      equation (BSDE), says that four terms add up to u at the start: on <em>every</em> path, and not just on
      average. The small spread that is left comes from the time step.
    </p>
  ),
  LiveFigure,
  question:
    "Switch off the Itô term, the integral of Z dW. Which changes: the totals’ mean, or their spread?",
  answer: "The spread, from about 0.04 to about 0.7. The term has mean 0, and cancels each path’s noise.",
  experiment: { example: "soliton", method: "least-squares" },
};
