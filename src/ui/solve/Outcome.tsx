import type { ReactElement } from "react";
import { findExample } from "../../problem/examples/examples.ts";
import { useIsCatchingUp, useRun } from "../app.ts";
import { OriginTable } from "./OriginTable.tsx";
import type { Scene } from "./scene.ts";
import { VerdictText } from "./VerdictText.tsx";

/** The answer at the origin, and whether to trust it. Before a run ends, what to watch. */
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
