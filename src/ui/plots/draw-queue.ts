// Plots are drawn one to an animation frame, so that the page answers in between, and each from its latest figure.

/** A new run's first curves take about this long to come, and drawing empty plots meanwhile would only delay them. */
const FIRST_CURVES_MS = 70;
/** Plots that are drawn now and then can wait until the wave is on its way. */
const HEAD_START_MS = 400;

interface Job {
  draw(): void;
  everyMs: number;
  notBefore: number;
}

const jobs = new Map<HTMLElement, Job>();
const lastDrawn = new WeakMap<HTMLElement, number>();
let scheduled = false;
let headStartAt = -Infinity;

function drawNext(): void {
  const now = performance.now();
  const isDue = ({ notBefore, everyMs }: Job): boolean =>
    now >= Math.max(notBefore, headStartAt + (everyMs > 0 ? HEAD_START_MS : FIRST_CURVES_MS));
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
}

export const cancelDraw = (element: HTMLElement): void => void jobs.delete(element);
