import { useCallback, useMemo, type ReactElement } from "react";
import { coordinateName } from "../../../problem/formulas.ts";
import { objectionTo, type PhysicalResult } from "../../../experiment/sweeps/physical-result.ts";
import { RESULT, type Question } from "../../../experiment/sweeps/question.ts";
import { methodOf } from "../../../solver/methods.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { Table } from "../../controls/Table.tsx";
import { formatNumber } from "../../labels.ts";
import { Chart } from "../../plots/Chart.tsx";
import { WAVE_STYLES, type LineStyle } from "../../plots/line-styles.ts";
import { usePalette } from "../../plots/palette.ts";
import { opening } from "../marks.ts";
import { answerOf } from "./question.ts";
import { resultFigure, seriesOf, type Answers } from "./result-figure.ts";
import { axisTitle, nameAt, problemsOf } from "./names.ts";
import { variedAt } from "./sweep-figure.ts";

/** Enough to show a gap of a hundredth of a percent. */
const DIGITS = 5;

function titleOf(rows: Row[], answers: Answers, { result }: Question): string {
  if (result === "value") return "u in the middle of the window, at the end";
  if (result !== "share") return `${RESULT.options[result]} in the window, at the end`;
  const [marker = 0, ...others] = new Set([...answers.values()].map(({ marker }) => marker));
  const coordinate =
    rows[0].experiment.problem.dimension === 1 ? coordinateName(rows[0].experiment.problem) : "x1";
  const place = others.length > 0 ? "the marker" : `${coordinate} = ${formatNumber(marker)}`;
  return `Share of the mass past ${place}, at the end`;
}

function cellOf(answer: PhysicalResult | undefined, part: "value" | "reference"): string {
  const value = answer?.[part] ?? null;
  if (value === null) return "–";
  return answer?.result === "share" ? `${(100 * value).toFixed(2)}%` : value.toPrecision(DIGITS);
}

export function ResultPlot({ rows, question }: { rows: Row[]; question: Question }): ReactElement {
  const palette = usePalette();
  const answers = useMemo(() => new Map(rows.map((row) => [row, answerOf(row, question)])), [rows, question]);
  const figure = useCallback(() => resultFigure(rows, answers, palette), [rows, answers, palette]);
  const onClick = useMemo(() => opening(rows), [rows]);
  const objections = rows.map(({ experiment }) => objectionTo(experiment.problem, question.result));
  if (objections.every(Boolean)) return <p className="muted">{objections[0]}</p>;

  const title = titleOf(rows, answers, question);
  const series = seriesOf(rows, palette);
  const [solver, ...otherSolvers] = new Set(rows.map(({ experiment }) => methodOf(experiment).estimateName));
  const isOne = series.length === 1 && otherSolvers.length === 0;
  const legend = series.map(({ name, colour }): [string, LineStyle] => [isOne ? solver : name, { colour }]);
  if ([...answers.values()].some(({ reference }) => reference !== null))
    legend.push(["Reference", WAVE_STYLES.reference(palette)]);
  const keys = Object.keys(rows[0].at);
  if (keys.length === 0 || rows.some(({ experiment }) => experiment.seed !== rows[0].experiment.seed))
    keys.push("seed");
  return (
    <>
      <div className="waves" style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
        <Chart
          title={title}
          legend={legend}
          name="sweep-result"
          description={`${title}, against what is varied. The table below has every value.`}
          figure={figure}
          onClick={onClick}
        />
      </div>
      <details>
        <summary className="muted">These values as a table</summary>
        <Table
          label={title}
          columns={[...keys.map((key) => axisTitle(key, problemsOf(rows))), "This run", "Reference"]}
          rows={rows.map((row) => [
            ...keys.map((key) => nameAt(key, variedAt(row, key))),
            cellOf(answers.get(row), "value"),
            cellOf(answers.get(row), "reference"),
          ])}
        />
      </details>
    </>
  );
}
