import { useMemo, type ReactElement } from "react";
import { findExample } from "../../../problem/examples/examples.ts";
import { isForward, valueOfParameter } from "../../../problem/problem.ts";
import { reviewed } from "../../../run/review.ts";
import { useIsCatchingUp, useRun, useView } from "../../app.ts";
import { wordsOf } from "../../labels.ts";
import { OriginTable } from "./OriginTable.tsx";
import { PinButton } from "./PinButton.tsx";
import { useRecord, type Scene } from "../scene.ts";
import { VerdictHeading, VerdictText } from "./VerdictText.tsx";

interface Props {
  scene: Scene;
  /** Only the verdict's own sentence and its first warning, for a projector or an iframe. */
  brief?: boolean;
}

/** An example's description holds only for its own parameters: a higher barrier lets less through. */
function whatToWatch({ experiment }: Scene): string | undefined {
  const example = findExample(experiment.example);
  const usual = example?.withParameters?.parameters ?? {};
  const isAsGiven = Object.entries(experiment.problem.parameters ?? {}).every(
    ([name, parameter]) => valueOfParameter(parameter) === valueOfParameter(usual[name] ?? parameter),
  );
  return isAsGiven ? example?.watch : undefined;
}

/** The answer at the origin, and whether to trust it. Before a run ends, what to watch. */
export function Outcome({ scene, brief = false }: Props): ReactElement {
  const { problem } = scene.experiment;
  const stored = useRecord(scene, (record) => record.results);
  const finished = useMemo(() => stored && reviewed(stored), [stored]);
  const results = useIsCatchingUp() ? undefined : finished;
  const busy = useRun(({ status }) => status === "running") || finished !== undefined;
  const paused = useRun(({ status }) => status === "paused") && !scene.sketched;
  const offersPin = useView(({ embed, projector }) => !embed && !projector);
  const invitation = paused ? "Paused. Press Run to go on." : `Press Run to solve ${wordsOf(problem).walk}.`;
  const { wave } = wordsOf(problem);
  const waiting = busy ? "The verdict comes when the run ends." : invitation;
  if (brief)
    return (
      <div className="card verdict brief" data-level={results?.verdict.level}>
        {results ? <VerdictHeading verdict={results.verdict} /> : <p className="muted">{waiting}</p>}
        {results && results.verdict.level !== "good" && <p>{results.warnings[0]}</p>}
        {results && offersPin && <PinButton results={results} />}
      </div>
    );
  return (
    <div className="outcome">
      <OriginTable scene={scene} results={results} />
      <div className="card verdict" data-level={results?.verdict.level}>
        {results ? (
          <VerdictText scene={scene} results={results} />
        ) : (
          <>
            <p>{whatToWatch(scene) ?? waiting}</p>
            {isForward(problem) && (
              <p className="help">
                The paper solves from T back to 0. Here its clock is reversed
                {wave === "u" ? "." : ": ψ(t) = u(T − t)."}
              </p>
            )}
          </>
        )}
      </div>
    </div>
  );
}
