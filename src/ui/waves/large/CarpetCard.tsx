import { useMemo, type ReactElement } from "react";
import { keptSteps } from "../../../experiment/frames.ts";
import type { Wave } from "../../../formula/wave.ts";
import { coordinateName } from "../../../problem/formulas.ts";
import { isForward } from "../../../problem/problem.ts";
import { formatTime, wordsOf } from "../../labels.ts";
import { useRecord, useShown, type Scene } from "../../solve/scene.ts";
import { carpetDrawing, carpetImage } from "./carpet-drawing.ts";
import { PictureCard } from "./PictureCard.tsx";

/** The reference is woven first, and the run's own frames cover it as they come. */
export function CarpetCard({ scene }: { scene: Scene }): ReactElement {
  const { experiment, preview, sketched } = scene;
  const { problem } = experiment;
  const { t } = useShown(scene);
  const frames = useRecord(scene, (record) => record.frames);
  const peak = preview.height ** 2;

  const images = useMemo(() => {
    const weave = (byStep: (Wave | undefined)[]): HTMLCanvasElement =>
      carpetImage(isForward(problem) ? byStep.toReversed() : byStep, peak);
    const solved = new Map(frames?.map(({ j, estimate }) => [j, estimate.slices[0]]));
    const reference = solved.has(0) ? undefined : preview.reference?.curves.map(({ slices }) => slices[0]);
    const estimate = frames && keptSteps(experiment).map((j) => solved.get(j));
    // A file may hold only some of the kept steps.
    const rows = solved.has(0) ? estimate?.filter(Boolean) : estimate;
    return [reference, rows].flatMap((byStep) => (byStep ? [weave(byStep)] : []));
  }, [experiment, problem, preview, frames, peak]);

  const name = frames?.length ? "Estimate" : sketched ? "Preview" : "Reference";
  return (
    <PictureCard
      name="carpet"
      title={
        <>
          |<var>{wordsOf(problem).wave}</var>(<var>t</var>, <var>{coordinateName(problem)}</var>)|²{" "}
          <small>{name}</small>
        </>
      }
      description={`${name}: the density as brightness, with x across and t upward. A line marks t = ${formatTime(t)}.`}
      draw={carpetDrawing(problem, images, peak, t)}
    />
  );
}
