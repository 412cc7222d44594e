import { CircleCheck, CircleHelp, TriangleAlert } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import {
  percent,
  type ErrorBudget,
  type Results,
  type Verdict,
  worstError,
} from "../../../experiment/results.ts";
import { PinButton } from "./PinButton.tsx";
import { useRecord, type Scene } from "../scene.ts";
import { SecondOpinion } from "./SecondOpinion.tsx";

const ICONS = { good: CircleCheck, fair: TriangleAlert, poor: TriangleAlert, unchecked: CircleHelp };

export function VerdictHeading({ verdict }: { verdict: Verdict }): ReactElement {
  const Icon = ICONS[verdict.level];
  return (
    <h2>
      <Icon />
      {verdict.summary}
    </h2>
  );
}

export function VerdictText({ scene, results }: { scene: Scene; results: Results }): ReactElement {
  const { verdict, warnings, errorBudget, reference } = results;
  const advice = errorBudget?.advice ?? "";
  const isGood = verdict.level === "good";
  const last = useRecord(scene, ({ frames }) => frames.at(-1));
  const plotted = last?.reference && percent(worstError(last.estimate, last.reference));
  const quoted = [verdict.summary, ...warnings].some((text) => text.includes(` ${plotted}`));
  return (
    <>
      <div className="verdict-heading">
        <VerdictHeading verdict={verdict} />
        <PinButton results={results} />
      </div>
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
      {verdict.level === "unchecked" && <SecondOpinion />}
      {errorBudget && <Budget {...errorBudget} advice={isGood ? advice : ""} />}
      <p className="muted">
        {!isGood && !warnings.some((warning) => warning.endsWith(advice)) && advice}{" "}
        {reference === "numerical" &&
          plotted &&
          !quoted &&
          `The verdict adds the reference’s own uncertainty to the plotted ${plotted}.`}
      </p>
    </>
  );
}

/** A good run needs no advice, so its advice shows on pointing. */
function Budget({ timeStep, training, advice }: ErrorBudget): ReactElement {
  const parts = [
    ["Error from time steps", timeStep, "The exact fit against the true solution"],
    ["from training", training, "The networks against the exact fit"],
  ] as const;
  return (
    <div className="budget" role="group" aria-label="Error budget" tabIndex={advice ? 0 : undefined}>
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
      {advice && <p className="advice">{advice}</p>}
    </div>
  );
}
