import { useEffect, useMemo, useRef, type MouseEvent, type ReactElement } from "react";
import { STUDIES, type Study } from "../../../experiment/sweeps/studies.ts";
import type { StudyName } from "../../../experiment/sweeps/study-titles.ts";
import { DEFAULT_VIEW } from "../../../experiment/links/view.ts";
import { planComparison } from "../../../state/compare/plan.ts";
import { useSubject, setView, useView } from "../../app.ts";
import { useOutcomes } from "../../keeping.ts";
import { startQueue } from "../comparison.ts";
import { describeCost } from "../QueueControls.tsx";

interface Props {
  /** Is the chosen study ready to be planned? */
  isPrepared: boolean;
}

function StudyCard({ study, isPrepared }: Props & { study: StudyName }): ReactElement {
  const chosen = useView((view) => view.study === study);
  const given = useSubject();
  const without = useView((view) => view.without);
  const { outcomes } = useOutcomes();
  const { title, question, roughCost }: Study = STUDIES[study];
  const isPlanned = (chosen && isPrepared) || !roughCost;
  const experiments = useMemo(
    () =>
      isPlanned
        ? planComparison({ ...DEFAULT_VIEW, study, without }, given).points.map(
            ({ experiment }) => experiment,
          )
        : undefined,
    [isPlanned, study, without, given],
  );
  const startsOncePlanned = useRef(false);
  useEffect(() => {
    if (experiments && startsOncePlanned.current) void startQueue(experiments);
    if (experiments || !chosen) startsOncePlanned.current = false;
  }, [experiments, chosen]);
  const start = ({ detail: clicks }: MouseEvent): void => {
    // The cards move when the sweep's form goes, so a double click would end on another study.
    if (clicks > 1) return;
    setView({ study });
    // On a phone the cards are below the figures.
    scrollTo(0, 0);
    if (experiments) void startQueue(experiments);
    else startsOncePlanned.current = true;
  };
  return (
    <button className="example-card study-card" aria-pressed={chosen} onClick={start}>
      <strong>
        {title} <small>{experiments ? (describeCost(experiments, outcomes) ?? "done") : roughCost}</small>
      </strong>
      <span>{question}</span>
    </button>
  );
}

/** One click shows a study and starts it, so each card says first what it will cost. */
export function StudyCards({ isPrepared }: Props): ReactElement {
  return (
    <section className="compare-choices studies" aria-label="Studies">
      <h2>Ready-made studies</h2>
      {(Object.keys(STUDIES) as StudyName[]).map((study) => (
        <StudyCard key={study} study={study} isPrepared={isPrepared} />
      ))}
    </section>
  );
}
