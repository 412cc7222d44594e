import { Suspense, type ReactElement } from "react";
import { VIEW_FIELDS } from "../../../experiment/links/view.ts";
import { methodOf } from "../../../solver/methods.ts";
import { setView, useRetraining, useRun } from "../../app.ts";
import { Segmented } from "../../controls/Segmented.tsx";
import { lazyPart } from "../../controls/lazy-part.ts";
import { wordsOf } from "../../labels.ts";
import { usePreviewProgress, useSliding } from "./previews.ts";
import type { Scene } from "../scene.ts";

const WaveLegend = lazyPart(() => import("../../waves/WaveLegend.tsx"));

const PREVIEWS = { exact: "the exact solution", numerical: "the reference", sketch: "a quick exact fit" };

function describePreview(
  { sketched, preview, experiment }: Scene,
  sketching: boolean,
  retrains: boolean,
): string {
  if (!sketched) return "Working out a preview…";
  const shown = preview.reference
    ? PREVIEWS[preview.reference.kind]
    : `the ${wordsOf(experiment.problem).given.toLowerCase()} alone`;
  if (sketching) return `Preview: ${shown}, updating…`;
  return `Preview: ${shown}${methodOf(experiment).trains && !retrains ? ". Press Run to train" : ""}`;
}

/** During a run, the status line tells of its own reference. */
function ReferenceProgress(): ReactElement | null {
  const percent = usePreviewProgress(({ fraction }) =>
    fraction === undefined ? undefined : Math.floor(100 * fraction),
  );
  const stop = usePreviewProgress((progress) => progress.stop);
  const idle = useRun(({ status }) => status === "idle");
  return idle && percent !== undefined ? (
    <span className="tag">
      Working out the reference · {percent}% ·{" "}
      <button className="link" aria-label="Skip the reference" onClick={() => stop?.()}>
        Skip
      </button>
    </span>
  ) : null;
}

/** The legend, and whatever must be known to read the plots rightly. */
export function StageBar({ scene, stale }: { scene: Scene; stale: boolean }): ReactElement {
  const { problem, scheme } = scene.experiment;
  const sketching = useSliding((state) => state.sketching);
  const moving = useSliding(({ trial }) => trial !== undefined);
  const enabled = useRetraining((state) => state.enabled);
  const retrains = useRun(({ armed, retryDue }) => Boolean(retryDue || (armed && enabled && moving)));
  const tags = (
    <>
      {(scene.sketched || sketching) && (
        <span className="tag preview">{describePreview(scene, sketching, retrains)}</span>
      )}
      <ReferenceProgress />
      {stale && !sketching && <span className="tag stale">Out of date: press Run</span>}
      {scheme === "symmetric" && !scene.sketched && (
        <span className="tag" title="Backwave’s symmetric scheme, not the paper’s">
          Backwave’s scheme
        </span>
      )}
      {problem.dimension > 2 && methodOf(scene.experiment).sampledNearby && (
        <span className="tag" title="The network is trained only near the slices that are shown">
          Holds only near the slices
        </span>
      )}
      {problem.slices.length > 1 && (
        <Segmented
          small
          label="Slice"
          options={VIEW_FIELDS.slice.options}
          value={problem.slices[scene.slice]}
          onChange={(slice) => setView({ slice })}
        />
      )}
    </>
  );
  return (
    <div className="stage-bar">
      <Suspense>
        <WaveLegend scene={scene}>{tags}</WaveLegend>
      </Suspense>
    </div>
  );
}
