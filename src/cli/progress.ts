import { describeDuration } from "../run/estimate.ts";
import type { RunEvent } from "../run/events.ts";

/** Progress on stderr: one line rewritten in place on a terminal, and otherwise a line every ten seconds. */
export function progressReporter(label = ""): (event: RunEvent) => void {
  const { stderr } = process;
  let start = 0;
  let shownAt = 0;
  let steps = 0;
  let done = 0;
  return (event) => {
    // The first frame comes after the reference is worked out, which says nothing of the walk's pace.
    if (event.kind === "frame" && steps === 0) {
      start = performance.now();
      shownAt = start;
      steps = event.frame.j;
    }
    if (event.kind === "frame") done = steps - event.frame.j;
    if (event.kind === "finished") {
      stderr.write(
        `${clearLine()}${label}Done in ${describeDuration(event.results.seconds)}. ${event.results.verdict.summary}\n`,
      );
    }
    const now = performance.now();
    if (event.kind !== "working" || event.fraction === 0 || now - shownAt < (stderr.isTTY ? 100 : 10_000))
      return;
    shownAt = now;
    const left = describeDuration(((now - start) / 1000) * (1 / event.fraction - 1));
    stderr.write(`${clearLine()}${label}Step ${done} of ${steps} · ${left} left${stderr.isTTY ? "" : "\n"}`);
  };
}

export const clearLine = (): string => (process.stderr.isTTY ? "\r\x1b[K" : "");
