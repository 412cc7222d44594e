import { Suspense, type ReactElement } from "react";
import { useDraft } from "../app.ts";
import { lazyPart } from "../controls/lazy-part.ts";
import { Examples } from "./examples/Examples.tsx";
import { RunControls } from "./RunControls.tsx";

const Editor = lazyPart(() => import("../editor/Editor.tsx"));
const Stage = lazyPart(() => import("./stage/Stage.tsx"));
const SettingsPanel = lazyPart(() => import("./settings/SettingsPanel.tsx"));

export function SolveScreen(): ReactElement {
  const draft = useDraft((state) => state.draft);
  return (
    <main className="solve" data-editing={Boolean(draft)}>
      <div className="panel">
        <div className="panel-scroll">
          <Suspense>{draft ? <Editor draft={draft} /> : <Examples />}</Suspense>
          <Suspense>
            <SettingsPanel />
          </Suspense>
        </div>
        <RunControls />
      </div>
      <Suspense
        fallback={
          <div className="stage">
            <div className="waves card" />
          </div>
        }
      >
        <Stage />
      </Suspense>
    </main>
  );
}
