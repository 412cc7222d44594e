import { useMemo } from "react";
import { physicalResult, type PhysicalResult } from "../../../experiment/sweeps/physical-result.ts";
import { questionFrom, type Question } from "../../../experiment/sweeps/question.ts";
import { PAST_THE_BARRIER } from "../../../experiment/sweeps/studies.ts";
import type { Row } from "../../../state/compare/plan.ts";
import { useImported, useView } from "../../app.ts";

/** The physical result that the comparison on screen asks for, if any. */
export function useQuestion(): Question | undefined {
  const { study, result, marker } = useView();
  const { list } = useImported();
  return useMemo(() => {
    if (study === "imported") {
      const asked = list?.rows.find(({ physical }) => physical)?.physical;
      return asked && questionFrom(asked.result, asked.marker);
    }
    if (study === "tunnelling") return PAST_THE_BARRIER;
    return study === "sweep" ? questionFrom(result, marker) : undefined;
  }, [study, result, marker, list]);
}

export const answerOf = ({ experiment, run, physical }: Row, question: Question): PhysicalResult =>
  physical ?? physicalResult(experiment.problem, run?.frames.at(-1), question);
