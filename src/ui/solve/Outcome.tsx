import { CircleCheck, CircleHelp, TriangleAlert } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { publishedFor } from "../../experiment/resolve.ts";
import { percent, type ErrorBudget, type Results } from "../../experiment/results.ts";
import { valueAt } from "../../formula/wave.ts";
import { findExample } from "../../problem/examples.ts";
import { ORIGIN } from "../../problem/slices.ts";
import { useIsCatchingUp } from "../../state/playback.ts";
import { useRun } from "../../state/run.ts";
import { PinButton } from "./PinButton.tsx";
import { formatComplex, REFERENCE_NAMES, type Scene } from "./scene.ts";
import { SecondOpinion } from "./SecondOpinion.tsx";

/** û(0, 0) beside the exact value and the paper's, and then whether to trust it. */
export function Outcome({ scene }: { scene: Scene }): ReactElement {
  const finished = useRun(({ record }) => record?.results);
  const results = useIsCatchingUp() ? undefined : finished;
  const watch = findExample(scene.experiment.example)?.watch;
  return (
    <div className="outcome">
      <OriginTable scene={scene} results={results} />
      <div className="card verdict" data-level={results?.verdict.level}>
        {results ? (
          <VerdictText results={results} />
        ) : (
          <p className="muted">{watch ?? "Press Run to walk this equation back from T to 0."}</p>
        )}
      </div>
    </div>
  );
}

function OriginTable({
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
    rows.push([
      "The paper’s",
      formatComplex(published.mean),
      `${Number((100 * published.error).toFixed(2))}% off`,
    ]);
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

const ICONS = { good: CircleCheck, fair: TriangleAlert, poor: TriangleAlert, unchecked: CircleHelp };

function VerdictText({ results }: { results: Results }): ReactElement {
  const { verdict, warnings, errorBudget } = results;
  const Icon = ICONS[verdict.level];
  return (
    <>
      <div className="verdict-heading">
        <h2>
          <Icon />
          {verdict.summary}
        </h2>
        <PinButton results={results} />
      </div>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      {verdict.level === "unchecked" && <SecondOpinion />}
      {errorBudget && <Budget {...errorBudget} />}
    </>
  );
}

function Budget({ timeStep, training, advice }: ErrorBudget): ReactElement {
  const parts = [
    ["Time step", timeStep, "The exact fit against the true solution"],
    ["Training", training, "The networks against the exact fit"],
  ] as const;
  return (
    <>
      <div className="budget" role="group" aria-label="Error budget">
        {parts.map(([name, share, meaning]) => (
          <div key={name} title={meaning}>
            <span>
              {name} <b>{percent(share)}</b>
            </span>
            <span
              className="bar"
              style={{ "--share": `${(100 * share) / (timeStep + training)}%` } as CSSProperties}
            />
          </div>
        ))}
      </div>
      <p className="muted">{advice}</p>
    </>
  );
}
