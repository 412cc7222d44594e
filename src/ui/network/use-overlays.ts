import { useEffect, useMemo } from "react";
import { create } from "zustand";
import { useRun } from "../app.ts";
import type { Scene } from "../solve/scene.ts";
import type { Overlays } from "./overlays.ts";
import { useLit, useMoment, useSubject } from "./use-network.ts";

const NONE: Overlays = {};

const useTargetsOnShow = create(() => false);

/** Are targets drawn? A fourth-order step has none, and nor has a step whose weights were not kept. */
export const useHasTargets = (): boolean => useTargetsOnShow();

/** The result keeps its identity until something in it changes. */
export function useOverlays(scene: Scene, withZ: boolean): Overlays {
  const subject = useSubject(scene);
  const moment = useMoment(scene);
  const lit = useLit((state) => state.unit);
  const busy = useRun(({ status }) => status === "running");
  const { slice } = scene;
  const overlays = useMemo(
    () => subject?.overlaysAt(subject, moment, { slice, lit, withZ, busy }) ?? NONE,
    [subject, moment, slice, lit, withZ, busy],
  );
  // During a run the key stays once it has appeared, or it would flicker as the steps go by.
  const hasTargets = overlays.trainingTargets !== undefined;
  useEffect(() => useTargetsOnShow.setState((before) => hasTargets || (busy && before)), [hasTargets, busy]);
  return overlays;
}
