// Each plot is drawn from its latest figure. An animation frame holds one slow drawing at most, so the page keeps answering.
import { FIRST_CURVES } from "../../run/events.ts";

/** Drawing empty plots would only delay a new run's first curve, so it is waited for, but no longer than this. */
const FIRST_CURVE_MS = 300;
/** For at most this long, the other figures wait until the wave has moved. */
const HEAD_START_MS = 700;

/** Draws a plot, and says what that cost. */
type Draw = () => "quick" | "slow";

interface Job {
  draw: Draw;
  everyMs: number;
  notBefore: number;
}

const jobs = new Map<HTMLElement, Job>();
const lastDrawn = new WeakMap<HTMLElement, number>();
let scheduled = false;
let headStartAt = -Infinity;
/** How many curves the run has brought since its head start began. */
let curves = 0;

const awaitsCurve = (): boolean => curves === 0 && performance.now() < headStartAt + FIRST_CURVE_MS;

/** Must a lesser figure wait for the wave, whose plots are those that are drawn at every change? */
export const mustGiveWay = (): boolean =>
  performance.now() < headStartAt + HEAD_START_MS &&
  (curves < FIRST_CURVES || [...jobs.values()].some(({ everyMs }) => everyMs === 0));

function drawDue(): void {
  scheduled = jobs.size > 0;
  if (scheduled) requestAnimationFrame(drawDue);
  const now = performance.now();
  const due = [...jobs].filter(
    ([, { notBefore, everyMs }]) => notBefore <= now && !(everyMs > 0 ? mustGiveWay() : awaitsCurve()),
  );
  for (const [element, { draw }] of due) {
    jobs.delete(element);
    lastDrawn.set(element, now);
    if (draw() === "slow") return;
  }
}

/** Draw soon, but at most once in `everyMs`. */
export function queueDraw(element: HTMLElement, everyMs: number, draw: Draw): void {
  jobs.set(element, { draw, everyMs, notBefore: (lastDrawn.get(element) ?? -Infinity) + everyMs });
  if (!scheduled) requestAnimationFrame(drawDue);
  scheduled = true;
}

/** Leave the processor to a run that has just begun, and then to its wave. */
export function giveHeadStart(): void {
  headStartAt = performance.now();
  curves = 0;
}

export function noteCurves(count: number): void {
  curves = count;
}

export const cancelDraw = (element: HTMLElement): void => void jobs.delete(element);
