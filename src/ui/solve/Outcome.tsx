import { lazy, Suspense, type ReactElement } from "react";
import { findExample } from "../../problem/examples/examples.ts";
import { useIsCatchingUp, useRun } from "../app.ts";
import { wordsOf } from "../labels.ts";
import { OriginTable } from "./OriginTable.tsx";
import { useRecord, type Scene } from "./scene.ts";

const VerdictText = lazy(() => import("./VerdictText.tsx"));

/** The answer at the origin, and whether to trust it. Before a run ends, what to watch. */
export function Outcome({ scene }: { scene: Scene }): ReactElement {
  const finished = useRecord(scene, (record) => record.results);
  const results = useIsCatchingUp() ? undefined : finished;
  const busy = useRun(({ status }) => status === "running") || finished !== undefined;
  const watch = findExample(scene.experiment.example)?.watch;
  return (
    <div className="outcome">
      <OriginTable scene={scene} results={results} />
      <div className="card verdict" data-level={results?.verdict.level}>
        {results ? (
          <Suspense>
            <VerdictText results={results} />
          </Suspense>
        ) : (
          <p className="muted">
            {watch ??
              (busy
                ? "The verdict comes when the run ends."
                : `Press Run to walk this equation ${wordsOf(scene.experiment.problem).walk}.`)}
          </p>
        )}
      </div>
    </div>
  );
}
