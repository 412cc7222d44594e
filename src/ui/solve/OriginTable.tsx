import type { ReactElement } from "react";
import { publishedFor } from "../../experiment/resolve.ts";
import { exactPercent, percent, type Results } from "../../experiment/results.ts";
import { valueAt } from "../../formula/wave.ts";
import { ORIGIN } from "../../problem/slices.ts";
import { formatComplex, REFERENCE_NAMES } from "../labels.ts";
import type { Scene } from "./scene.ts";

/** û(0, 0) beside the reference and the paper's published value. */
export function OriginTable({
  scene: { experiment, preview },
  results,
}: {
  scene: Scene;
  results?: Results;
}): ReactElement {
  const published = publishedFor(experiment);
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
      REFERENCE_NAMES[reference.kind].split(" ")[0],
      formatComplex(valueAt(reference.curves[0].slices[0], ORIGIN), height),
      "",
    ]);
  }
  if (published)
    rows.push(["The paper’s", formatComplex(published.mean), `${exactPercent(published.error)} off`]);
  return (
    <div className="card origin">
      <h2>
        <var>u</var>(0, 0)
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
