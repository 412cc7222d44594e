import { useMemo, type ReactElement } from "react";
import { isClassical } from "../../../problem/physics/classical.ts";
import { isContained } from "../../../problem/physics/observables.ts";
import { formatTime } from "../../labels.ts";
import type { Scene } from "../../solve/scene.ts";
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
  return useMemo(() => {
    const { problem } = scene.experiment;
    const isRead = name === "plane" && !isClassical(problem);
    return (
      <PictureCard
        name={name}
        title={`${whose}, t = ${formatTime(t)}`}
        aside={isRead && <Readouts {...{ problem, wave, t }} name={whose} />}
        description={`${whose}: the solution over the plane, with its phase as hue and its modulus as brightness.${scaleOf(scene) ? " The potential is drawn with it." : ""}`}
        draw={planeDrawing(scene, wave, t)}
        marked={isRead && isContained(problem, scene.preview.terminal) ? { problem, wave } : undefined}
      />
    );
  }, [name, scene, wave, t, whose]);
}
