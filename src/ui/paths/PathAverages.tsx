import { useMemo, type ReactElement } from "react";
import { drawPaths, evenTimes, pathOf, runningMean } from "../../course/paths.ts";
import { field } from "../../formula/field.ts";
import { range } from "../../numerics/vectors.ts";
import { domainOf, endsOf } from "../../problem/domain.ts";
import { toEquation } from "../../problem/equation.ts";
import type { Problem } from "../../problem/problem.ts";
import { usePlaying } from "../controls/playing.ts";
import { Slider } from "../controls/Slider.tsx";
import { Chart } from "../plots/Chart.tsx";
import type { Figure, Trace } from "../plots/figure.ts";
import type { LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import type { PlotClick } from "../plots/Plot.tsx";
import { band, bundle, dots, line } from "../plots/traces.ts";

/** Counts of paths that are evenly spaced on a log axis. */
const COUNTS = [...new Set(range(45).map((n) => Math.round(2000 ** (n / 44))))];
const MOST = COUNTS[COUNTS.length - 1];
const DRAWN = 40;
const STEPS = 24;

interface Props {
  problem: Problem;
  t: number;
  x: number[];
  /** Values to hold the mean against. */
  marks: [name: string, value: number, style: LineStyle][];
  /** Drawn under the paths, to be clicked on. */
  background?: Trace[];
  onClick?: (click: PlotClick) => void;
}

/** Paths fan out from (t, x), and the mean of Re G at their ends settles. Give it a key, to start again at a new point. */
export function PathAverages({ problem, t, x, marks, background = [], onClick }: Props): ReactElement {
  const palette = usePalette();
  const { position, hold } = usePlaying(COUNTS.length - 1, 90, true);
  const { paths, mean, error } = useMemo(() => {
    const paths = drawPaths(x, evenTimes(t, problem.T, STEPS), problem.nu, MOST, 1);
    return { paths, ...runningMean(field(toEquation(problem).terminal)(paths.X[STEPS], problem.T).re) };
  }, [problem, t, x]);
  const count = COUNTS[position];
  const meanStyle = { colour: palette.estimate, width: 3 };

  const fan = (): Figure => ({
    data: [
      ...background,
      bundle(
        "Paths",
        range(Math.min(DRAWN, count)).map((p) => [paths.times, pathOf(paths, p)]),
        { colour: palette.ink, width: 1, opacity: 0.45 },
      ),
      dots("Start", [t], [x[0]], { color: palette.estimate, size: 12 }),
    ],
    x: { title: "t", range: [-0.02 * problem.T, problem.T], showgrid: false },
    y: {
      title: problem.dimension > 1 ? "x1" : "x",
      range: endsOf(domainOf(problem)),
      showgrid: false,
    },
  });
  const settling = (): Figure => {
    const n = range(count).map((k) => k + 1);
    const reach = Math.max(Math.sqrt(MOST) * error[MOST - 1], 1e-12);
    const levels = [mean[MOST - 1], ...marks.map(([, value]) => value)];
    return {
      data: [
        band(n, mean.slice(0, count), error, palette.estimate),
        line("Mean", n, mean.slice(0, count), meanStyle),
        ...marks.map(([name, value, style]) => line(name, [1, MOST], [value, value], style)),
      ],
      x: { title: "paths", type: "log", range: [0, Math.log10(MOST)], dtick: 1 },
      y: { range: [Math.min(...levels) - reach, Math.max(...levels) + reach] },
    };
  };
  const summary = `The mean over ${count} ${count === 1 ? "path" : "paths"} is ${mean[count - 1].toPrecision(3)} ± ${error[count - 1].toPrecision(1)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="Paths from (t, x)"
          name="paths"
          description="Brownian paths that fan out from the chosen point until T."
          figure={fan}
          onClick={onClick}
          everyMs={120}
        />
        <Chart
          title="Re G at their ends"
          name="mean"
          legend={[
            ["Mean", meanStyle],
            ...marks.map(([name, , style]): [string, LineStyle] => [name, style]),
          ]}
          description={`The running mean and its error bar. ${summary}`}
          figure={settling}
        />
      </div>
      <p className="readout">
        <b>{summary}</b> {marks.map(([name, value]) => `${name}: ${value.toPrecision(4)}.`).join(" ")}
      </p>
      <Slider
        label="Paths"
        value={position}
        range={[0, COUNTS.length - 1]}
        text={String(count)}
        onChange={hold}
      />
    </>
  );
}
