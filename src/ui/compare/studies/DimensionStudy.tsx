import { useCallback, useMemo, type ReactElement } from "react";
import { solverName } from "../../../experiment/solver-choice.ts";
import { methodOf } from "../../../solver/methods.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { Table } from "../../controls/Table.tsx";
import { describeGrid, GRID_SIDE } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { usePalette } from "../../plots/palette.ts";
import { opening } from "../marks.ts";
import { groupedFigure, measureTitle, type Measure } from "../sweep/sweep-figure.ts";
import { SweepPlots } from "../sweep/SweepPlots.tsx";

const solverOfRow = ({ experiment }: Row): string => solverName(methodOf(experiment));

/** One problem, with a curve for each solver. */
function SolversPlot({ rows, measure }: { rows: Row[]; measure: Measure }): ReactElement {
  const palette = usePalette();
  const groups = useMemo(
    () =>
      [...new Set(rows.map(solverOfRow))].map((name, n) => ({
        name,
        colour: palette.series[n],
        has: (row: Row) => solverOfRow(row) === name,
      })),
    [rows, palette],
  );
  const figure = useCallback(
    () => groupedFigure(rows, groups, measure, palette),
    [rows, groups, measure, palette],
  );
  const onClick = useMemo(() => opening(rows), [rows]);
  const title = measureTitle(rows, measure);
  return (
    <Chart
      title={title}
      legend={groups.map(({ name, colour }) => [name, { colour }])}
      name={`solvers-${measure}`}
      description={`${title} against the dimension, for each solver. The table below has every value.`}
      figure={figure}
      onClick={onClick}
    />
  );
}

export function DimensionStudy({ rows }: { rows: Row[] }): ReactElement {
  const [paper, springs] = useMemo(() => {
    const isFirst = ({ experiment }: Row): boolean => experiment.example === rows[0].experiment.example;
    return [rows.filter(isFirst), rows.filter((row) => !isFirst(row))];
  }, [rows]);
  const dimensions = [...new Set(rows.map(({ experiment }) => experiment.problem.dimension))].sort(
    (a, b) => a - b,
  );
  return (
    <>
      <SweepPlots rows={paper} />
      {springs.length > 0 && (
        <>
          <p className="muted">
            Above is the paper’s plane wave, which varies along one direction, whatever d is. Below are d
            particles on springs, whose wave varies along all of them.
          </p>
          <div className="waves">
            <SolversPlot rows={springs} measure="error" />
            <SolversPlot rows={springs} measure="time" />
          </div>
        </>
      )}
      <div className="grid-sizes">
        <Table
          label="The size of a grid"
          columns={["Dimension", ...dimensions]}
          rows={[[`Points in a grid of ${GRID_SIDE} a side`, ...dimensions.map(describeGrid)]]}
        />
      </div>
    </>
  );
}
