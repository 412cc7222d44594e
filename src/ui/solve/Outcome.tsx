import type { ReactElement } from "react";
import { findExample } from "../../problem/examples/examples.ts";
import { isForward } from "../../problem/problem.ts";
import { useIsCatchingUp, useRun } from "../app.ts";
import { wordsOf } from "../labels.ts";
import { OriginTable } from "./OriginTable.tsx";
import { useRecord, type Scene } from "./scene.ts";
import { VerdictHeading, VerdictText } from "./VerdictText.tsx";

interface Props {
  scene: Scene;
  /** Only the verdict's own sentence and its first warning, for a projector or an iframe. */
  brief?: boolean;
}

/** The answer at the origin, and whether to trust it. Before a run ends, what to watch. */
export function Outcome({ scene, brief = false }: Props): ReactElement {
  const { example, problem } = scene.experiment;
  const finished = useRecord(scene, (record) => record.results);
  const results = useIsCatchingUp() ? undefined : finished;
  const busy = useRun(({ status }) => status === "running") || finished !== undefined;
  const waiting = busy
    ? "The verdict comes when the run ends."
    : `Press Run to walk this equation ${wordsOf(problem).walk}.`;
  if (brief)
    return (
      <div className="card verdict brief" data-level={results?.verdict.level}>
        {results ? <VerdictHeading verdict={results.verdict} /> : <p className="muted">{waiting}</p>}
        {results && results.verdict.level !== "good" && <p>{results.warnings[0]}</p>}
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
            <p>{findExample(example)?.watch ?? waiting}</p>
            {isForward(problem) && (
              <p className="help">
                This is the paper’s walk from T to 0, on a reversed clock: ψ(t) = u(T − t), so ψ(0) is its G.
              </p>
            )}
          </>
        )}
      </div>
    </div>
  );
}
