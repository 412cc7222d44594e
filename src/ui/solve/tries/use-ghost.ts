import type { RunRecord } from "../../../state/run/run-record.ts";
import { useTries } from "../../app.ts";
import type { Scene } from "../scene.ts";

/** A slider's sketch has taken the run's place, so that run is then the last try. */
export const useGhost = ({ sketched }: Scene): RunRecord | undefined =>
  useTries(({ current, ghost }) => ((sketched && current) || ghost)?.record);
