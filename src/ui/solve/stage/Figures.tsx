import { Fragment, type ReactElement, type ReactNode } from "react";
import { Enlarged } from "../../plots/large-type.ts";
import type { Scene } from "../scene.ts";
import { useFocus, useFocusKeys } from "./focus.ts";
import { Panels } from "./Panels.tsx";
import { StageBar } from "./StageBar.tsx";
import { WavePlots } from "./WavePlots.tsx";

interface Props {
  scene: Scene;
  stale: boolean;
  /** The row of the time bar. */
  children: ReactNode;
}

/** The waves, the time bar and the panels. An enlarged panel takes the waves' place above the time bar. */
export function Figures({ scene, stale, children }: Props): ReactElement {
  const focus = useFocus(scene);
  useFocusKeys(scene);
  // With keys, a panel keeps its state and the keyboard's focus as it changes place.
  const panels = <Panels key="panels" scene={scene} />;
  const time = <Fragment key="time">{children}</Fragment>;
  const waves = (
    <Enlarged key="waves" value={focus === "waves"}>
      <StageBar scene={scene} stale={stale} />
      <WavePlots scene={scene} />
    </Enlarged>
  );
  return <>{focus && focus !== "waves" ? [panels, time] : [waves, time, panels]}</>;
}
