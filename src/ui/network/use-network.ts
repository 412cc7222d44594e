import { useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import { methodOf } from "../../solver/methods.ts";
import { frameAt } from "../../state/run/run-record.ts";
import { usePlayback } from "../app.ts";
import { useRecord, type Scene } from "../solve/scene.ts";
import type { Moment, Subject } from "./subject.ts";

/** The unit that is pointed at: its place in the layer, a packet's id, or a mode's number. */
export const useLit = create<{ unit?: number }>(() => ({}));

type Code = typeof import("./overlays.ts");
export type Loaded = Subject & Code;

/** The solver's code, once it has loaded. If it cannot, Run says why. A change of settings waits for nothing. */
export function useSubject({ experiment }: Scene): Loaded | undefined {
  const method = methodOf(experiment);
  const [loaded, setLoaded] = useState<{ method: typeof method; code: Code; solver: Subject["solver"] }>();
  useEffect(() => {
    let wanted = true;
    Promise.all([import("./overlays.ts"), method.load()])
      .then(([code, solver]) => wanted && setLoaded({ method, code, solver }))
      .catch(() => undefined);
    return () => {
      wanted = false;
    };
  }, [method]);
  return useMemo(() => {
    if (loaded?.method !== method) return undefined;
    return { ...loaded.code, ...loaded.code.subjectOf(experiment, loaded.solver) };
  }, [loaded, method, experiment]);
}

export function useMoment(scene: Scene): Moment {
  const j = usePlayback((state) => state.j);
  const frame = useRecord(scene, (record) => frameAt(record, j));
  const later = useRecord(scene, (record) => frame && frameAt(record, frame.j + 1));
  const source = later === frame ? undefined : later;
  const weights = useRecord(scene, (record) =>
    frame?.j === record.experiment.steps ? record.fitWeights : frame?.weights,
  );
  return useMemo(() => ({ frame, weights, source }), [frame, weights, source]);
}
