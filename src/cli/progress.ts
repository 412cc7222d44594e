import { describeDuration } from "../run/estimate.ts";
import { describeActivity, type RunEvent } from "../run/events.ts";

/** In milliseconds. A log gets a line soon after the start, and then few enough to stay readable. */
const WAIT = { terminal: 100, firstLine: 300, newStage: 1000, sameStage: 5000 };
/** A pace measured over fewer milliseconds is mostly noise. */
const SHORTEST_PACE = 500;
/** Over a smaller share of the walk, the pace is mostly that of setting up. */
const SMALLEST_SHARE = 0.02;

/** The process's own, or a way to it from another thread. */
interface Stderr {
  isTTY: boolean;
  write(text: string): unknown;
}

/** Progress on stderr, which a terminal rewrites in place. The user has been waiting since `start`. */
export function progressReporter(
  label = "",
  start = performance.now(),
  stderr: Stderr = process.stderr,
): (event: RunEvent) => void {
  let shown: { at: number; stage?: RunEvent["kind"] } = { at: start };
  let walk: { start: number; steps: number; j: number } | undefined;

  function describe(event: RunEvent, now: number): string | undefined {
    if (event.kind === "choosing") return describeActivity(event);
    // Checks that are made beside the walk leave the line to it.
    if (event.kind === "checking") return walk?.j ? undefined : describeActivity(event);
    if (event.kind !== "working" || !walk) return undefined;
    const { activity, fraction } = event;
    const spent = now - walk.start;
    const paced = fraction >= SMALLEST_SHARE && spent > SHORTEST_PACE;
    const left = paced ? ` · ${describeDuration((spent / 1000) * (1 / fraction - 1))} left` : "";
    return describeActivity({ activity: activity ?? `Solving with M = ${walk.steps}`, fraction }) + left;
  }

  return (event) => {
    const now = performance.now();
    if (event.kind === "frame") walk = { start: now, steps: event.frame.j, ...walk, j: event.frame.j };
    if (event.kind === "finished") {
      const waited = describeDuration((now - start) / 1000);
      stderr.write(
        `${clearLine()}${label}Done in ${waited}${event.results.fitReused ? ", first fit reused" : ""}. ${event.results.verdict.summary}\n`,
      );
    }
    const inLog = !shown.stage ? WAIT.firstLine : shown.stage === event.kind ? WAIT.sameStage : WAIT.newStage;
    const line = now - shown.at >= (stderr.isTTY ? WAIT.terminal : inLog) && describe(event, now);
    if (!line) return;
    shown = { at: now, stage: event.kind };
    stderr.write(`${clearLine()}${label}${line}${stderr.isTTY ? "" : "\n"}`);
  };
}

export const clearLine = (): string => (process.stderr.isTTY ? "\r\x1b[K" : "");
