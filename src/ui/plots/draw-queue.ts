// Plots are drawn one to an animation frame, so that the page answers in between, and each from its latest figure.

/** Drawing empty plots would only delay a new run's first curves, so they are waited for, but no longer than this. */
const FIRST_CURVES_MS = 300;
/** For this long, the wave is drawn before anything else. */
const HEAD_START_MS = 700;

interface Job {
  draw(): void;
  everyMs: number;
  notBefore: number;
}

const jobs = new Map<HTMLElement, Job>();
const lastDrawn = new WeakMap<HTMLElement, number>();
let scheduled = false;
let headStartAt = -Infinity;
let hasCurves = true;

const awaitsCurves = (): boolean => !hasCurves && performance.now() < headStartAt + FIRST_CURVES_MS;

/** Must a lesser figure wait for the wave, whose plots are those that are drawn at every change? */
export const mustGiveWay = (): boolean =>
  awaitsCurves() ||
  (performance.now() < headStartAt + HEAD_START_MS &&
    [...jobs.values()].some(({ everyMs }) => everyMs === 0));

function drawNext(): void {
  const now = performance.now();
  const isDue = ({ notBefore, everyMs }: Job): boolean =>
    notBefore <= now && !(everyMs > 0 ? mustGiveWay() : awaitsCurves());
  const due = [...jobs].find(([, job]) => isDue(job));
  if (due) {
    jobs.delete(due[0]);
    lastDrawn.set(due[0], now);
  }
  scheduled = jobs.size > 0;
  if (scheduled) requestAnimationFrame(drawNext);
  due?.[1].draw();
}

/** Draw soon, but at most once in `everyMs`. */
export function queueDraw(element: HTMLElement, everyMs: number, draw: () => void): void {
  jobs.set(element, { draw, everyMs, notBefore: (lastDrawn.get(element) ?? -Infinity) + everyMs });
  if (!scheduled) requestAnimationFrame(drawNext);
  scheduled = true;
}

/** Leave the processor to a run that has just begun, and then to its wave. */
export function giveHeadStart(): void {
  headStartAt = performance.now();
  hasCurves = false;
}

export function noteFirstCurves(): void {
  hasCurves = true;
}

export const cancelDraw = (element: HTMLElement): void => void jobs.delete(element);
