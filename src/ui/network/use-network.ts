import { useEffect, useMemo, useState } from "react";
import { create } from "zustand";
import { frameAt } from "../../state/run/run-record.ts";
import { usePlayback } from "../app.ts";
import { useRecord, type Scene } from "../solve/scene.ts";
import type { Moment, Subject } from "./subject.ts";

/** The unit that is pointed at: its place in the layer, a packet's id, or a mode's number. */
export const useLit = create<{ unit?: number }>(() => ({}));

export type Loaded = Subject & typeof import("./overlays.ts");

/** The solver's code, once it has loaded. If it cannot, Run says why. */
export function useSubject({ experiment }: Scene): Loaded | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    let wanted = true;
    import("./overlays.ts")
      .then(async (code) => {
        const subject = await code.loadSubject(experiment);
        if (wanted) setLoaded({ ...code, ...subject });
      })
      .catch(() => undefined);
    return () => {
      wanted = false;
    };
  }, [experiment]);
  return loaded?.experiment === experiment ? loaded : undefined;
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
