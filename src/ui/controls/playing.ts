import { useEffect, useState } from "react";
import { display } from "../app.ts";

export interface Playing {
  position: number;
  playing: boolean;
  /** Go to a position, and stay. */
  hold(position: number): void;
  /** Play on from a position. */
  play(from: number): void;
}

/**
 * A count from `start` to `end`, one every `everyMs`, which begins again when `cue` changes.
 * With reduced motion, `autoplay` goes straight to the end.
 */
export function usePlaying(end: number, everyMs: number, autoplay: boolean, start = 0, cue = ""): Playing {
  const first = { position: autoplay && display.prefersStillness() ? end : start, wanted: autoplay };
  const [{ position, wanted }, setState] = useState(first);
  const [cued, setCued] = useState(cue);
  if (cued !== cue) {
    setCued(cue);
    setState(first);
  }
  const playing = wanted && position < end;
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(() => setState({ position: position + 1, wanted: true }), everyMs);
    return () => clearTimeout(timer);
  }, [playing, position, everyMs]);
  return {
    position,
    playing,
    hold: (to) => setState({ position: to, wanted: false }),
    play: (from) => setState({ position: from, wanted: true }),
  };
}
