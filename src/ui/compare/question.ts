import { useMemo } from "react";
import { physicalResult, type PhysicalResult } from "../../experiment/sweeps/physical-result.ts";
import { questionFrom, type Question } from "../../experiment/sweeps/question.ts";
import { PAST_THE_BARRIER } from "../../experiment/sweeps/studies.ts";
import type { Row } from "../../state/compare/plan.ts";
import { useView } from "../app.ts";

/** The physical result that the comparison on screen asks for, if any. */
export function useQuestion(): Question | undefined {
  const { study, result, marker } = useView();
  return useMemo(() => {
    if (study === "tunnelling") return PAST_THE_BARRIER;
    return study === "sweep" ? questionFrom(result, marker) : undefined;
  }, [study, result, marker]);
}

export const answerOf = ({ experiment, run }: Row, question: Question): PhysicalResult =>
  physicalResult(experiment.problem, run?.frames.at(-1), question);
