// Where the paths start. During a run its time is the time bar's.
import { useMemo, useRef, useState, type HTMLAttributes, type PointerEvent } from "react";
import { modulus } from "../../formula/wave.ts";
import { clamp } from "../../numerics/vectors.ts";
import { hasDial, showsReal } from "../../problem/physics/classical.ts";
import { isForward } from "../../problem/problem.ts";
import { pointsOnSlice } from "../../problem/slices.ts";
import { showStep } from "../app.ts";
import type { Scene } from "../solve/scene.ts";
import { alongClock, type Box } from "./geometry.ts";

/** A drag that stays within this many pixels of the start's time leaves the time bar alone, so that a run plays on. */
const SIDEWAYS_SLACK = 14;
/** An arrow key crosses the map in this many presses. */
const PRESSES = 40;
/** The paths start in the middle unless the wave there is below this share of its peak. */
const TALL_ENOUGH = 0.7;

interface Start {
  j: number;
  /** Into the points of a slice. */
  index: number;
  handlers: HTMLAttributes<HTMLDivElement>;
}

/** A point at which there is a wave to be found when the walk ends. It holds still while λ moves. */
function invitingIndex({ experiment: { problem }, preview, slice }: Scene): number {
  const atEnd = hasDial(problem) ? undefined : preview.reference?.curves[0];
  const sizes = modulus((atEnd ?? preview.terminal).slices[slice]);
  const middle = Math.floor(sizes.length / 2);
  // A price is largest at the window's end, and is asked for in the middle.
  if (showsReal(problem)) return middle;
  const peak = Math.max(...sizes);
  return sizes[middle] < TALL_ENOUGH * peak ? sizes.indexOf(peak) : middle;
}

/** `playhead` is the step on show, if there is a run. `mapIn` says where the map is in the figure. */
export function useStart(scene: Scene, playhead: number | undefined, mapIn: (figure: DOMRect) => Box): Start {
  const { problem, steps } = scene.experiment;
  const last = pointsOnSlice(problem) - 1;
  const inviting = useMemo(() => invitingIndex(scene), [scene]);
  // Both are shares of the map, and hold for as long as its axes do.
  const axes = JSON.stringify([problem.window, problem.T, problem.dimension]);
  const [choice, setChoice] = useState<{ axes: string; up?: number; time?: number }>();
  const chosen = choice?.axes === axes ? choice : { axes };
  const index = chosen.up === undefined ? inviting : Math.round(chosen.up * last);
  const j = playhead ?? Math.round((chosen.time ?? 0) * steps);
  const drag = useRef<{ fromX: number; movesTime: boolean }>(undefined);

  function moveTo(up: number, step?: number): void {
    const to = step === undefined ? undefined : clamp(Math.round(step), 0, steps);
    if (playhead !== undefined && to !== undefined) showStep(to);
    const time = playhead === undefined && to !== undefined ? to / steps : chosen.time;
    setChoice({ axes, up: clamp(up, 0, 1), time });
  }
  function follow({ currentTarget, clientX, clientY, type, pointerId }: PointerEvent): void {
    const figure = currentTarget.getBoundingClientRect();
    const map = mapIn(figure);
    const x = clientX - figure.left - map.left;
    if (type === "pointerdown" && x < map.width + SIDEWAYS_SLACK) {
      currentTarget.setPointerCapture(pointerId);
      drag.current = { fromX: map.width * alongClock(problem, j / steps), movesTime: false };
    }
    if (!drag.current) return;
    drag.current.movesTime ||= Math.abs(x - drag.current.fromX) > SIDEWAYS_SLACK;
    const step = steps * alongClock(problem, x / map.width);
    moveTo(1 - (clientY - figure.top - map.top) / map.height, drag.current.movesTime ? step : undefined);
  }

  const handlers: Start["handlers"] = {
    tabIndex: 0,
    onPointerDown: follow,
    onPointerMove: follow,
    onLostPointerCapture() {
      drag.current = undefined;
    },
    onKeyDown(event) {
      const up = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      const right = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (up) moveTo(index / last + up / PRESSES);
      if (right) moveTo(index / last, j + (isForward(problem) ? -right : right) * Math.ceil(steps / PRESSES));
      if (up || right) event.preventDefault();
    },
  };
  return { j, index, handlers };
}
