// Plots are drawn one to an animation frame, so that the page answers in between, and each from its latest figure.

interface Job {
  draw(): void;
  notBefore: number;
}

const jobs = new Map<HTMLElement, Job>();
const lastDrawn = new WeakMap<HTMLElement, number>();
let scheduled = false;

function drawNext(): void {
  const now = performance.now();
  const due = [...jobs].find(([, job]) => job.notBefore <= now);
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
  jobs.set(element, { draw, notBefore: (lastDrawn.get(element) ?? -Infinity) + everyMs });
  if (!scheduled) requestAnimationFrame(drawNext);
  scheduled = true;
}

export const cancelDraw = (element: HTMLElement): void => void jobs.delete(element);
