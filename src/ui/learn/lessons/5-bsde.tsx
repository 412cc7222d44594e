import { useMemo, useState, type ReactElement } from "react";
import { traceExact } from "../../../course/trace.ts";
import { Slider } from "../../controls/Slider.tsx";
import { Tex } from "../../controls/Tex.tsx";
import { PathTerms } from "../../paths/PathTerms.tsx";
import { exampleProblem, type Lesson } from "../lesson.ts";

const GRIDS = [5, 12, 25, 50, 100, 200];
const PATHS = 300;
const PROBLEM = exampleProblem("soliton");

function LiveFigure(): ReactElement {
  const [grid, setGrid] = useState(GRIDS.length - 1);
  const traced = useMemo(() => traceExact(PROBLEM, 0, [0.3], GRIDS[grid], PATHS, 1), [grid]);
  return (
    <PathTerms problem={PROBLEM} traced={traced}>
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
      Follow a path X from (0, 0.3) through the soliton, and read off <Tex>Y = u</Tex> and{" "}
      <Tex>{"Z = \\nabla u"}</Tex> on the way. The paper’s formula, a backward stochastic differential
      equation (BSDE), says that four terms add up to u at the start: on <em>every</em> path, and not just on
      average.
    </p>
  ),
  LiveFigure,
  tryThis:
    "Point at a term to light its curve. Switch off the Itô term: the mean stays and the spread grows. What do the other two do?",
  experiment: { example: "soliton", method: "least-squares" },
};
