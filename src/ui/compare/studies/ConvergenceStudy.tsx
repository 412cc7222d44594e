import { useCallback, useMemo, type ReactElement } from "react";
import { SETTINGS, type Settings } from "../../../experiment/settings.ts";
import { logSlope } from "../../../experiment/sweeps/statistics.ts";
import { FITTED_FROM } from "../../../experiment/sweeps/studies.ts";
import { methodOf } from "../../../solver/methods.ts";
import { errorOf, type Row } from "../../../state/compare/plan.ts";
import { Chart } from "../../plots/Chart.tsx";
import { type Figure, type Trace } from "../../plots/figure.ts";
import { seriesStyle, type LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { coordinates, line } from "../../plots/traces.ts";
import { awaitingErrors, markers, opening, percentAxis } from "../marks.ts";

const SCHEMES = ["paper", "symmetric"] as const;

const place = (row: Row): [number, number] => [
  row.experiment.problem.T / row.experiment.steps,
  100 * errorOf(row),
];
const belongs = ({ experiment }: Row, scheme: Settings["scheme"], trained: boolean): boolean =>
  experiment.scheme === scheme && methodOf(experiment).trains === trained;
const exactFits = (rows: Row[], scheme: Settings["scheme"]): Row[] =>
  rows.filter((row) => row.run && belongs(row, scheme, false));

export function ConvergenceStudy({ rows }: { rows: Row[] }): ReactElement {
  const palette = usePalette();
  const figure = useCallback((): Figure => {
    const data = SCHEMES.flatMap((scheme, n) => {
      const style = seriesStyle(n, palette);
      const name = SETTINGS.scheme.options[scheme];
      const fits = line(name, ...coordinates(exactFits(rows, scheme), place), style);
      const points = (trained: boolean, marker: object): Trace =>
        markers(
          `${name}, ${trained ? "trained networks" : "exact fit"}`,
          rows,
          (row) => (belongs(row, scheme, trained) ? place(row) : undefined),
          { color: style.colour, ...marker },
        );
      return [
        { ...fits, hoverinfo: "skip" as const, hovertemplate: "" },
        points(false, { size: 6 }),
        points(true, { size: 13, symbol: "diamond-open", line: { width: 2 } }),
      ];
    });
    return {
      data,
      x: {
        type: "log",
        title: "Δt",
        range: [-3.1, -0.5],
        tickvals: [0.001, 0.003, 0.01, 0.03, 0.1, 0.3],
        tickformat: "~g",
      },
      y: percentAxis([5e-5, 30]),
      layout: {
        margin: { l: 64, r: 12, t: 8, b: 36 },
        ...(!rows.some(({ run }) => run) && awaitingErrors(palette)),
      },
    };
  }, [rows, palette]);
  const onClick = useMemo(() => opening(rows), [rows]);

  const legend = SCHEMES.map((scheme, n): [string, LineStyle] => {
    const fitted = exactFits(rows, scheme).filter(({ experiment }) => experiment.steps >= FITTED_FROM);
    return [
      `${SETTINGS.scheme.options[scheme]} scheme${fitted.length > 2 ? `: slope ${logSlope(fitted.map(place)).toFixed(2)}` : ""}`,
      seriesStyle(n, palette),
    ];
  });
  return (
    <>
      <div className="waves">
        <Chart
          title="Error against the time step"
          legend={legend}
          name="convergence"
          description="Error against the time step on log axes, for both schemes. The table below has every value."
          figure={figure}
          onClick={onClick}
        />
      </div>
      <p className="muted">
        Lines are the exact fit, with slopes fitted from M = {FITTED_FROM} on. Diamonds are trained networks:
        they follow a line until the error of training outweighs that of the time step. Those are the two
        kinds of term in the paper’s Theorem 4.1.
      </p>
    </>
  );
}
