import type { ReactElement } from "react";
import { showsReal } from "../../../problem/physics/classical.ts";
import { useView } from "../../app.ts";
import { formatTime } from "../../labels.ts";
import { useRecord, useShown, type Scene } from "../../solve/scene.ts";
import { axesOf } from "../real/axes.ts";
import { readingOf } from "../real/reading.ts";
import { mainOf, subjectsOf } from "../subjects.ts";
import { CarpetCard } from "./CarpetCard.tsx";
import { mapDrawing } from "./map-drawing.ts";
import { PictureCard } from "./PictureCard.tsx";
import { PlaneCard } from "./PlaneCard.tsx";

function MapCard({ scene }: { scene: Scene }): ReactElement {
  const shown = useShown(scene);
  const prices = useView((view) => view.prices);
  const last = useRecord(scene, ({ frames }) => (scene.preview.reference ? undefined : frames.at(-1)));
  const { name, t } = mainOf(subjectsOf(scene, shown));
  const title = `${name}, t = ${formatTime(t)}`;
  return (
    <PictureCard
      name="plane"
      title={title}
      description={`${title}: u over the plane as a colour, under the contours of the estimate and of the reference.`}
      draw={mapDrawing({ scene, shown, axes: axesOf(scene, last), reading: readingOf(scene, prices) })}
    />
  );
}

/** The plane of a two-dimensional problem, or the carpet of a one-dimensional one. */
export default function LargePicture({ scene }: { scene: Scene }): ReactElement {
  const { problem } = scene.experiment;
  const shown = useShown(scene);
  if (problem.dimension === 1) return <CarpetCard scene={scene} />;
  if (showsReal(problem)) return <MapCard scene={scene} />;
  return <PlaneCard name="plane" scene={scene} subject={mainOf(subjectsOf(scene, shown))} />;
}
