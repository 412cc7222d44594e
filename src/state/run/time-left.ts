import type { Clock } from "../services.ts";

/** A pace measured over less time than this is mostly noise. */
const SHORTEST_SECONDS = 0.5;

export interface TimeLeft {
  /** Forget the pace so far, as after a pause. */
  restart(): void;
  secondsLeft(fraction: number): number | undefined;
}

/** Time left, from the pace over the last `memory` seconds. */
export function createTimeLeft(clock: Clock, memory: number): TimeLeft {
  let marks: { at: number; fraction: number }[] = [];
  let left: number | undefined;
  return {
    restart() {
      marks = [];
    },
    secondsLeft(fraction) {
      const at = clock.now() / 1000;
      if (fraction > 0)
        marks = [
          ...marks.filter((mark, n) => at - mark.at < memory || n === marks.length - 1),
          { at, fraction },
        ];
      const [first] = marks;
      if (first && at - first.at > SHORTEST_SECONDS && fraction > first.fraction)
        left = ((1 - fraction) * (at - first.at)) / (fraction - first.fraction);
      return left;
    },
  };
}
