import { useCallback, useMemo, type ReactElement } from "react";
import type { Row } from "../../../state/compare/plan.ts";
import { describeFailure } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { usePalette } from "../../plots/palette.ts";
import { opening } from "../marks.ts";
import { useQuestion } from "./question.ts";
import { ResultPlot } from "./ResultPlot.tsx";
import { measureTitle, sweepFigure, type Measure } from "./sweep-figure.ts";

function SweepPlot({ rows, measure }: { rows: Row[]; measure: Measure }): ReactElement {
  const palette = usePalette();
  const figure = useCallback(() => sweepFigure(rows, measure, palette), [rows, measure, palette]);
  const onClick = useMemo(() => opening(rows), [rows]);
  const title = measureTitle(rows, measure);
  const failures = [...new Set(rows.filter(({ failure }) => failure).map(describeFailure))];
  const countsReuse = measure === "time" && rows.some(({ run }) => run?.results.savedSeconds);
  return (
    <Chart
      title={countsReuse ? `${title}, with the first fit` : title}
      aside={failures.length > 0 && `✕ ${failures.join(" or ")}`}
      name={`sweep-${measure}`}
      description={`${title} against what is varied. The table below has every value.`}
      figure={figure}
      onClick={onClick}
    />
  );
}

export function SweepPlots({ rows }: { rows: Row[] }): ReactElement {
  const question = useQuestion();
  return (
    <>
      {question && <ResultPlot rows={rows} question={question} />}
      <div className="waves">
        <SweepPlot rows={rows} measure="error" />
        <SweepPlot rows={rows} measure="time" />
      </div>
    </>
  );
}
