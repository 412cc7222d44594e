import { useMemo, type ReactElement } from "react";
import { formatTime } from "../../labels.ts";
import type { Scene } from "../../solve/scene.ts";
import { useReadings } from "../readings.ts";
import { Readouts } from "../Readouts.tsx";
import { scaleOf } from "../scene-scale.ts";
import type { Subject } from "../subjects.ts";
import { PictureCard } from "./PictureCard.tsx";
import { planeDrawing } from "./plane-drawing.ts";

interface Props {
  /** Only the large one, `plane`, has room for readouts and a marker. */
  name: "plane" | "plane-beside";
  scene: Scene;
  subject: Subject;
}

export function PlaneCard({ name, scene, subject: { wave, t, name: whose } }: Props): ReactElement {
  const { hasReadouts, hasMarker } = useReadings(scene);
  return useMemo(() => {
    const { problem } = scene.experiment;
    const isRead = name === "plane";
    return (
      <PictureCard
        name={name}
        title={`${whose}, t = ${formatTime(t)}`}
        aside={isRead && hasReadouts && <Readouts {...{ problem, wave, t }} name={whose} />}
        description={`${whose}: the solution over the plane, with its phase as hue and its modulus as brightness.${scaleOf(scene) ? " The potential is drawn with it." : ""}`}
        draw={planeDrawing(scene, wave, t)}
        marked={isRead && hasMarker ? { problem, wave } : undefined}
      />
    );
  }, [name, scene, wave, t, whose, hasReadouts, hasMarker]);
}
