import { CircleCheck, CircleHelp, TriangleAlert } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { percent, type ErrorBudget, type Results } from "../../experiment/results.ts";
import { PinButton } from "./PinButton.tsx";
import { SecondOpinion } from "./SecondOpinion.tsx";

const ICONS = { good: CircleCheck, fair: TriangleAlert, poor: TriangleAlert, unchecked: CircleHelp };

export default function VerdictText({ results }: { results: Results }): ReactElement {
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
