import type { ReactElement } from "react";
import { publishedFor } from "../../../experiment/resolve.ts";
import { exactPercent, percent, type Results } from "../../../experiment/results.ts";
import { domainOf, middleOf } from "../../../problem/domain.ts";
import { middleValue } from "../../../problem/slices.ts";
import { formatComplex, formatNumber, wordsOf } from "../../labels.ts";
import type { Scene } from "../scene.ts";

const ROW_NAMES = { exact: "Exact", numerical: "Numerical", sketch: "Preview" };

/** The estimate in the middle of the window at the end of the walk, beside the reference and the paper's published value. */
export function OriginTable({
  scene: { experiment, preview },
  results,
}: {
  scene: Scene;
  results?: Results;
}): ReactElement {
  const published = publishedFor(experiment);
  const { wave, end } = wordsOf(experiment.problem);
  const { reference, height } = preview;
  const { estimate, relativeError = null, absoluteError = null } = results?.origin ?? {};
  const error =
    relativeError !== null
      ? `${percent(relativeError)} off`
      : absoluteError !== null
        ? `${absoluteError.toExponential(1)} off, absolute`
        : "";
  const rows: [string, string, string][] = [
    ["Estimate", estimate ? formatComplex(estimate, height) : "…", error],
  ];
  if (reference) {
    rows.push([
      ROW_NAMES[reference.kind],
      formatComplex(middleValue(reference.curves[0].slices[0]), height),
      "",
    ]);
  }
  if (published)
    rows.push(["The paper’s", formatComplex(published.mean), `${exactPercent(published.error)} off`]);
  return (
    <div className="card origin">
      <h2>
        <var>{wave}</var>({end}, {formatNumber(middleOf(domainOf(experiment.problem)))})
      </h2>
      <table>
        <tbody>
          {rows.map(([name, value, note]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{value}</td>
              <td>{note}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
