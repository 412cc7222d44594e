// Ways to read and work the app that every engine shares.
import { expect } from "vitest";
import type { Browser } from "./browser.ts";

export interface Trace {
  x: number[];
  y: number[];
}

/** Load afresh, even if only the fragment differs. */
export async function open(browser: Browser, address: string): Promise<void> {
  await browser.goto("about:blank");
  await browser.goto(address);
}

export async function textOf(browser: Browser, selector: string): Promise<string> {
  return (await browser.evaluate(
    `document.querySelector(${JSON.stringify(selector)})?.textContent ?? ""`,
  )) as string;
}

export async function press(browser: Browser, name: string): Promise<void> {
  const path = `//button[not(@disabled)][normalize-space()="${name}" or @aria-label="${name}"]`;
  const exists = `document.evaluate(${JSON.stringify(path)}, document, null, XPathResult.BOOLEAN_TYPE).booleanValue`;
  await expect.poll(() => browser.evaluate(exists), { message: `the button ${name}` }).toBe(true);
  await browser.click(path);
}

async function traceOf(browser: Browser, plot: string, name: string): Promise<Trace | undefined> {
  const traces = await browser.evaluate(
    `(document.querySelector('[data-plot="${plot}"]')?.data ?? [])
      .filter(({ name }) => name === "${name}")
      .map(({ x, y }) => ({ x: Array.from(x), y: Array.from(y) }))`,
  );
  return (traces as Trace[])[0];
}

/** Wait until a plotted trace is within a relative L² distance of the expected one. */
export async function expectCurve(
  browser: Browser,
  plot: string,
  name: string,
  expected: (x: number, index: number) => number,
  tolerance: number,
): Promise<void> {
  const distance = async (): Promise<number> => {
    const trace = await traceOf(browser, plot, name);
    if (!trace) return Infinity;
    const values = trace.x.map(expected);
    return Math.hypot(...values.map((value, n) => value - trace.y[n])) / Math.hypot(...values);
  };
  await expect.poll(distance, { message: `${name} in the plot ${plot}` }).toBeLessThan(tolerance);
}

/** From now on, `replies` in the page lists the id of each reply that a new worker sends. */
export async function recordReplies(browser: Browser): Promise<void> {
  await browser.evaluate(`(() => {
    window.replies = [];
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        this.addEventListener("message", ({ data }) => replies.push(data.id));
      }
    };
  })()`);
}
