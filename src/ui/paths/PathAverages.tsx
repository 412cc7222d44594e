import { useMemo, type ReactElement } from "react";
import { terminalValues } from "../../course/bsde.ts";
import { curveOf, drawPaths, evenTimes, runningMean } from "../../course/paths.ts";
import { range } from "../../numerics/vectors.ts";
import { domainOf, endsOf, halfWidthOf, isOpen, middleOf } from "../../problem/domain.ts";
import { toEquation } from "../../problem/equation.ts";
import { coordinateName } from "../../problem/formulas.ts";
import type { Problem } from "../../problem/problem.ts";
import { usePlaying } from "../controls/playing.ts";
import { Slider } from "../controls/Slider.tsx";
import { Chart } from "../plots/Chart.tsx";
import type { Figure, Trace } from "../plots/figure.ts";
import type { LineStyle } from "../plots/line-styles.ts";
import { usePalette } from "../plots/palette.ts";
import type { PlotClick } from "../plots/Plot.tsx";
import { band, bundle, dots, line } from "../plots/traces.ts";
import { wordingOf } from "./wording.ts";

/** Counts of paths that are evenly spaced on a log axis. */
const COUNTS = [...new Set(range(45).map((n) => Math.round(2000 ** (n / 44))))];
const MOST = COUNTS[COUNTS.length - 1];
const DRAWN = 40;
const STEPS = 24;
/** The room left beyond a wall, as a share of the half-width. */
const BEYOND_WALL = 0.06;

interface Props {
  problem: Problem;
  /** On the paper's clock, and from the middle of the window. */
  t: number;
  x: number[];
  /** Values to hold the mean against. */
  marks: [name: string, value: number, style: LineStyle][];
  /** Drawn under the paths, to be clicked on. */
  background?: Trace[];
  onClick?: (click: PlotClick) => void;
  /** Stay at one path, or begin with them all. By default they fan out. */
  still?: "one" | "all";
  /** Begin again when this changes. */
  cue?: string;
}

/** Paths fan out from (t, x), and the mean of Re G at their ends settles. Give it a key, to start again at a new point. */
export function PathAverages({
  problem,
  t,
  x,
  marks,
  background = [],
  onClick,
  still,
  cue,
}: Props): ReactElement {
  const palette = usePalette();
  const last = COUNTS.length - 1;
  const { position, hold } = usePlaying(last, 90, !still, still === "all" ? last : 0, cue);
  const { paths, mean, error } = useMemo(() => {
    const equation = toEquation(problem);
    const paths = drawPaths(x, evenTimes(t, problem.T, STEPS), equation.nu, MOST, 1, equation.domain);
    return { paths, ...runningMean(terminalValues(equation, paths).re) };
  }, [problem, t, x]);
  const count = COUNTS[position];
  const meanStyle = { colour: palette.estimate, width: 3 };

  const { given, real, end, clock } = wordingOf(problem);

  const fan = (): Figure => {
    const domain = domainOf(problem);
    const middle = middleOf(domain);
    const curves = range(Math.min(DRAWN, count)).map((path): [number[], number[]] => {
      const [times, places] = curveOf(paths, path);
      return [times.map(clock), places.map((place) => place + middle)];
    });
    const killed = curves.filter((_, path) => paths.lives[path] <= STEPS);
    const [killedAt, killedOn] = [0, 1].map((axis) =>
      killed.map((curve) => curve[axis][curve[axis].length - 1]),
    );
    const walls = endsOf(domain).map((wall): [number[], number[]] => [
      [0, problem.T],
      [wall, wall],
    ]);
    const wallTraces = [
      bundle("Walls", walls, {
        colour: palette.muted,
        width: 3,
        dash: domain.boundary === "periodic" ? "dot" : "solid",
      }),
      dots("Killed", killedAt, killedOn, { color: palette.error, size: 8, symbol: "x" }),
    ];
    const room = isOpen(domain) ? 0 : BEYOND_WALL * halfWidthOf(domain);
    return {
      data: [
        ...background,
        bundle("Paths", curves, { colour: palette.ink, width: 1, opacity: count === 1 ? 1 : 0.45 }),
        ...(isOpen(domain) ? [] : wallTraces),
        dots("Start", [clock(t)], [x[0] + middle], { color: palette.estimate, size: 12 }),
      ],
      x: { title: "t", range: [-0.02 * problem.T, 1.02 * problem.T], showgrid: false },
      y: {
        title: problem.dimension > 1 ? "x1" : coordinateName(problem),
        range: [domain.low - room, domain.high + room],
        showgrid: false,
      },
    };
  };
  const settling = (): Figure => {
    const n = range(count).map((k) => k + 1);
    const levels = [
      ...mean.flatMap((value, k) => [value - error[k], value + error[k]]),
      ...marks.map(([, value]) => value),
    ];
    const reach = Math.max((Math.max(...levels) - Math.min(...levels)) / 10, 1e-12);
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
  const summary = `The mean over ${count} ${count === 1 ? "path" : "paths"} is ${mean[count - 1].toPrecision(3)} ± ${error[count - 1].toPrecision(2)}.`;
  return (
    <>
      <div className="figures">
        <Chart
          title="Paths from (t, x)"
          name="paths"
          description={`Brownian paths that fan out from the chosen point until t = ${end}.`}
          figure={fan}
          onClick={onClick}
          everyMs={120}
        />
        <Chart
          title={`${real ? "" : "Re "}${given} at their ends`}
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
