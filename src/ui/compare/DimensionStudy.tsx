import type { ReactElement } from "react";
import type { Row } from "../../state/compare/plan.ts";
import { Table } from "../controls/Table.tsx";
import { describeGrid, GRID_SIDE } from "../labels.ts";
import { SweepPlots } from "./SweepPlots.tsx";

export function DimensionStudy({ rows }: { rows: Row[] }): ReactElement {
  const dimensions = rows.map(({ experiment }) => experiment.problem.dimension);
  return (
    <>
      <SweepPlots rows={rows} />
      <Table
        label="The size of a grid"
        columns={["Dimension", ...dimensions]}
        rows={[[`Points in a grid of ${GRID_SIDE} a side`, ...dimensions.map(describeGrid)]]}
      />
    </>
  );
}
