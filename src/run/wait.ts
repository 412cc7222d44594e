import type { RunEvent } from "./events.ts";

/** The same run, whose results also say how long all of it took. Time spent paused does not count. */
export async function* withWait(events: AsyncGenerator<RunEvent>): AsyncGenerator<RunEvent> {
  let totalSeconds = 0;
  let since = performance.now();
  for await (const event of events) {
    totalSeconds += (performance.now() - since) / 1000;
    yield event.kind === "finished" ? { ...event, results: { ...event.results, totalSeconds } } : event;
    since = performance.now();
  }
}
