import type { ReactElement } from "react";
import { publishedFor, publishedValueFor } from "../../../experiment/resolve.ts";
import { exactPercent, percent, type Results } from "../../../experiment/results.ts";
import type { Complex } from "../../../formula/wave.ts";
import { domainOf, middleOf } from "../../../problem/domain.ts";
import { toEquation } from "../../../problem/equation.ts";
import { middleValue } from "../../../problem/slices.ts";
import { formatComplex, formatNumber, wordsOf } from "../../labels.ts";
import type { Scene } from "../scene.ts";

const ROW_NAMES = { exact: "Exact", numerical: "Numerical", sketch: "Preview" };

/** Five digits, or the same decimals as a value of the given size would have with five. */
function formatReal(value: number, size: number): string {
  const decimals = 4 - Math.floor(Math.log10(size || 1));
  const text =
    decimals >= 0 && decimals <= 8 ? Math.abs(value).toFixed(decimals) : Math.abs(value).toExponential(3);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** The estimate in the middle of the window at the end of the walk, beside the reference, fresh paths and published values. */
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
  const { real } = toEquation(experiment.problem);
  const size = (results?.slices[0].re ?? [height]).reduce(
    (most, value) => Math.max(most, Math.abs(value)),
    0,
  );
  const format = (value: Complex): string =>
    real ? formatReal(value[0], size) : formatComplex(value, height);
  const byOthers = publishedValueFor(experiment);
  const byPaths = results?.pathCheck?.middle;
  const error =
    relativeError !== null
      ? `${percent(relativeError)} off`
      : absoluteError !== null
        ? `${absoluteError.toExponential(1)} off, absolute`
        : "";
  const rows: [string, string, string][] = [["Estimate", estimate ? format(estimate) : "…", error]];
  if (reference) {
    rows.push([ROW_NAMES[reference.kind], format(middleValue(reference.curves[0].slices[0])), ""]);
  }
  if (byPaths)
    rows.push([
      "Fresh paths",
      formatReal(byPaths.mean, size),
      `± ${formatReal(byPaths.standardError, size)}`,
    ]);
  if (byOthers) {
    const apart = estimate && `${percent(Math.abs(estimate[0] / byOthers.value - 1))} apart`;
    rows.push(["Published", String(byOthers.value), apart ?? ""]);
  }
  if (published)
    rows.push(["The paper’s", formatComplex(published.mean), `${exactPercent(published.error)} off`]);
  return (
    <div className="card origin">
      <h2>
        <var>{wave}</var>({end}, {formatNumber(middleOf(domainOf(experiment.problem)))})
        {byOthers && <span className="credit">Published by {byOthers.source}</span>}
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
