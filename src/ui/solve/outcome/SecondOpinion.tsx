import type { ReactElement } from "react";
import { create } from "zustand";
import { percent, worstError } from "../../../experiment/results.ts";
import { SETTINGS } from "../../../experiment/settings.ts";
import type { Curves } from "../../../problem/slices.ts";
import { setField, startRun, useIsStale, useRun } from "../../app.ts";

/** Two runs agree if their relative distance is under this. */
const AGREEMENT = 0.03;

/** The end of the run before, and the serial number of the run that is to be compared with it. */
const useEarlier = create<{ earlier?: { steps: number; curves: Curves; serial: number } }>(() => ({}));

/** Where there is no reference: run again at 2M, and show how far the answer moves. */
export function SecondOpinion(): ReactElement | null {
  const { record, serial } = useRun();
  const { earlier } = useEarlier();
  const stale = useIsStale();
  const curves = record?.frames.at(-1)?.estimate;
  if (!record || !curves) return null;
  const { steps } = record.experiment;

  if (earlier?.serial === serial) {
    const moved = worstError(earlier.curves, curves);
    return (
      <p>
        <b>
          From M = {earlier.steps} to {steps} the answer moved by {percent(moved)}.
        </b>{" "}
        {moved < AGREEMENT
          ? "The two agree, though they could share an error of the networks."
          : "At least one of them is that far off."}
      </p>
    );
  }
  const check = (): void => {
    setField("steps", 2 * steps);
    startRun();
    useEarlier.setState({ earlier: { steps, curves, serial: useRun.getState().serial } });
  };
  return (
    <p>
      <button disabled={stale || 2 * steps > SETTINGS.steps.max} onClick={check}>
        Check against M = {2 * steps}
      </button>
    </p>
  );
}
