import { useCallback, useMemo, type ReactElement } from "react";
import { publishedFor } from "../../../experiment/resolve.ts";
import { exactPercent, percent } from "../../../experiment/results.ts";
import { summariseOrigins } from "../../../experiment/sweeps/statistics.ts";
import { field } from "../../../formula/emit/field.ts";
import { valueAt, type Complex } from "../../../formula/wave.ts";
import { boundFormula } from "../../../problem/formulas.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { Table } from "../../controls/Table.tsx";
import { Chart } from "../../plots/Chart.tsx";
import type { Figure, Trace } from "../../plots/figure.ts";
import { usePalette } from "../../plots/palette.ts";
import { markers, opening } from "../marks.ts";

const cells = (mean: Complex, deviation?: Complex): string[] =>
  mean.map(
    (part, n) => part.toFixed(4).replace("-", "−") + (deviation ? ` (${deviation[n].toFixed(4)})` : ""),
  );

export function TablesStudy({ rows }: { rows: Row[] }): ReactElement {
  const palette = usePalette();
  const { experiment } = rows[0];
  const { problem } = experiment;
  const published = publishedFor(experiment);
  const exact = useMemo(() => {
    const origin = { dimension: problem.dimension, x: new Float64Array(problem.dimension) };
    return valueAt(field(boundFormula(problem, "exact"))(origin, 0), 0);
  }, [problem]);
  const origins = rows.flatMap(({ run }) => (run ? [run.results.origin] : []));
  const ours = origins.length > 0 ? summariseOrigins(origins) : undefined;

  const figure = useCallback((): Figure => {
    const point = (name: string, [x, y]: Complex, marker: object, bars?: Complex): Trace => ({
      type: "scatter",
      mode: "text+markers",
      name,
      text: [name],
      textposition: bars ? "top left" : "bottom right",
      x: [x],
      y: [y],
      marker,
      hoverinfo: "x+y",
      ...(bars && {
        error_x: { type: "data", array: [bars[0]], color: palette.muted },
        error_y: { type: "data", array: [bars[1]], color: palette.muted },
      }),
    });
    const around = (centre: number): object => ({ include: [centre - 0.025, centre + 0.025] });
    return {
      data: [
        ...(published
          ? [
              point(
                "The paper’s mean",
                published.mean,
                { color: palette.muted, size: 8, symbol: "square" },
                published.deviation,
              ),
            ]
          : []),
        point("Exact", exact, { color: palette.reference, size: 15, symbol: "star" }),
        markers("Each seed", rows, ({ run }) => run?.results.origin.estimate, {
          color: palette.estimate,
          opacity: 0.75,
        }),
      ],
      x: { title: "Re", autorangeoptions: around(exact[0]) },
      y: { title: "Im", autorangeoptions: around(exact[1]), scaleanchor: "x" },
    };
  }, [rows, published, exact, palette]);
  const onClick = useMemo(() => opening(rows), [rows]);

  return (
    <>
      <Table
        label="The estimate at the origin"
        columns={["u(0, 0)", "Re: mean (deviation)", "Im: mean (deviation)", "Error of the mean"]}
        rows={[
          ["Exact", ...cells(exact), ""],
          [
            `Backwave, ${origins.length} of ${rows.length} seeds`,
            ...(ours ? [...cells(ours.mean, ours.deviation), percent(ours.error ?? NaN)] : ["…", "…", "…"]),
          ],
          ...(published
            ? [
                [
                  "The paper, 10 seeds",
                  ...cells(published.mean, published.deviation),
                  exactPercent(published.error),
                ],
              ]
            : []),
        ]}
      />
      <div className="waves">
        <Chart
          title="Each seed’s û(0, 0) in the complex plane"
          name="seeds"
          description="The ten estimates in the complex plane, beside the exact value and the paper’s mean."
          figure={figure}
          onClick={onClick}
        />
      </div>
    </>
  );
}
