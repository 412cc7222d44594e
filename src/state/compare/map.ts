// The map that Compare opens on. It follows from the runs' costs, so a link shows the same one on every machine.
import type { Experiment } from "../../experiment/experiment.ts";
import { mapsOf } from "../../experiment/sweeps/maps.ts";
import { expandSweep, type Point } from "../../experiment/sweeps/sweep.ts";
import { secondsForEach } from "./jobs.ts";

/** On one core. */
const QUICK_SECONDS = 30;
/** Plotting and checking a run's answer, which its solver's cost leaves out. */
const SECONDS_TO_REPORT = 0.1;

const secondsFor = (points: Point[]): number =>
  secondsForEach(
    points.map(({ experiment }) => experiment),
    1,
  ).reduce((sum, seconds) => sum + seconds + SECONDS_TO_REPORT, 0);

export function planMap(current: Experiment): { points: Point[]; isQuick: boolean } {
  const { candidates, fallback } = mapsOf(current);
  for (const sweep of candidates) {
    const points = expandSweep(sweep);
    if (secondsFor(points) <= QUICK_SECONDS) return { points, isQuick: true };
  }
  return { points: expandSweep(fallback), isQuick: false };
}
