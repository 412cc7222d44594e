import { describeDuration } from "../run/estimate.ts";
import type { RunEvent } from "../run/events.ts";

/** Progress on stderr: one line rewritten in place on a terminal, and otherwise a line every ten seconds. */
export function progressReporter(label = ""): (event: RunEvent) => void {
  const { stderr } = process;
  const start = performance.now();
  let [shownAt, steps, done] = [start, 0, 0];
  return (event) => {
    if (event.kind === "frame") done = (steps ||= event.frame.j) - event.frame.j;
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
