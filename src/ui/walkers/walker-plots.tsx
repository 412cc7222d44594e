import { useCallback, type ReactElement, type ReactNode } from "react";
import { formatNumber, formatTime } from "../labels.ts";
import { Chart } from "../plots/Chart.tsx";
import { usePalette } from "../plots/palette.ts";
import { beadsFigure, densityFigure, spreadFigure, type Moment } from "./walker-figures.ts";

interface Props {
  /** The coordinate, as in "x3". */
  name: string;
  history: Moment[];
  now: Moment;
}

const describe = ({ t, mean, width }: Moment): string =>
  `At t = ${formatTime(t)} its mean is ${formatNumber(mean)} and its width ${formatNumber(width)}.`;

export function DensityPlot({ name, history, now, picker }: Props & { picker?: ReactNode }): ReactElement {
  const palette = usePalette();
  const figure = useCallback(() => densityFigure(history, now, name, palette), [history, now, name, palette]);
  return (
    <Chart
      title={`Where ${name} is`}
      aside={picker}
      name="density"
      description={`The probability density of ${name}, and dotted, that after the first step. ${describe(now)}`}
      figure={figure}
    />
  );
}

export function SpreadPlot({ name, history, now, T }: Props & { T: number }): ReactElement {
  const palette = usePalette();
  const figure = useCallback(() => spreadFigure(history, now, T, palette), [history, now, T, palette]);
  return (
    <Chart
      title={`Spread of ${name}`}
      legend={[
        ["Mean", { colour: palette.series[0] }],
        ["Width", { colour: palette.series[1], dash: "dash" }],
      ]}
      name="spread"
      description={`The mean and width of ${name} against time. ${describe(history[0])} ${describe(history[history.length - 1])}`}
      figure={figure}
      everyMs={250}
    />
  );
}

interface BeadsProps {
  beads: number[];
  t: number;
  picked: number;
  extent: [number, number];
}

export function BeadsPlot({ beads, t, picked, extent }: BeadsProps): ReactElement {
  const palette = usePalette();
  const figure = useCallback(
    () => beadsFigure(beads, picked, extent, palette),
    [beads, picked, extent, palette],
  );
  return (
    <Chart
      title={`One walker, as ${beads.length} beads`}
      name="beads"
      description={`One walker at t = ${formatTime(t)}, with a bead for each coordinate. They lie between ${formatNumber(Math.min(...beads))} and ${formatNumber(Math.max(...beads))}.`}
      figure={figure}
    />
  );
}
