import type { Browser, Page } from "@playwright/test";
import { LESSON_ORDER } from "../src/course/order.ts";
import { runInApp, withApp } from "./app.ts";

/** Full quick runs of Examples 1 and 2 on fused WebGPU, read off the screen. */
export async function webgpu(): Promise<void> {
  await withApp(async (page, address) => {
    for (const example of ["plane-wave", "soliton"]) {
      const status = await runInApp(page, address, `example=${example}&backend=webgpu&v=2`);
      const outcome = [page.locator(".origin tr").first(), page.locator(".verdict h2")];
      console.log(
        [example, status, ...(await Promise.all(outcome.map((part) => part.innerText())))].join(" | "),
      );
    }
  });
}

/** Long enough to time, and on wasm, where drawing competes with training for the cores. */
const TRAINING = "example=plane-wave&fitIterations=200&iterations=200&backend=wasm&v=2";
const CLOSED = "hidePaths=1&hideNetwork=1&hideTraining=1";
const ROUNDS = 3;

const quantile = (values: number[], q: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))];

/** From step 2, when everything has loaded, to the last step: the milliseconds that it takes, and the gaps between frames. */
async function watchWalk(page: Page, link: string): Promise<{ ms: number; gaps: number[] }> {
  await page.goto("about:blank");
  await page.goto(link, { waitUntil: "networkidle" });
  await page.getByRole("button", { name: "Run", exact: true }).click();
  const times = (await page.evaluate(`new Promise((resolve, reject) => {
    const status = document.querySelector("[role=status]");
    const times = [];
    const tick = (now) => {
      const [, step, steps] = /^Step (\\d+) of (\\d+)/.exec(status.textContent) ?? [];
      if (step >= 2) times.push(now);
      if (times.length > 0 && (step === undefined || step === steps)) resolve(times);
      else if (/^(Done|Stopped)/.test(status.textContent)) reject(new Error(status.textContent));
      else requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
  })`)) as number[];
  return { ms: times[times.length - 1] - times[0], gaps: times.slice(1).map((time, n) => time - times[n]) };
}

/** While Example 1 trains: frames and training time with the panels open and closed, and how soon Pause and Reset show. */
export async function smoothness(): Promise<void> {
  await withApp(async (page, address) => {
    const link = `${address}#${TRAINING}`;
    const open = { name: "open", link, times: [] as number[], gaps: [] as number[] };
    const closed = { ...open, name: "closed", link: `${link}&${CLOSED}`, times: [], gaps: [] } as typeof open;
    // They take turns to go first, so that a drift in the machine's speed favours neither.
    for (let round = 0; round < ROUNDS; round++) {
      for (const side of round % 2 ? [closed, open] : [open, closed]) {
        const { ms, gaps } = await watchWalk(page, side.link);
        side.times.push(ms);
        side.gaps.push(...gaps);
      }
    }
    for (const { name, times, gaps } of [open, closed]) {
      const [median, high, longest] = [0.5, 0.95, 1].map((q) => quantile(gaps, q).toFixed(0));
      const seconds = times.map((ms) => (ms / 1000).toFixed(1)).join(", ");
      console.log(
        `Panels ${name}: the walk takes ${seconds} s. Time between frames, ms: median ${median}, 95th percentile ${high}, longest ${longest}.`,
      );
    }
    const ratio = quantile(open.times, 0.5) / quantile(closed.times, 0.5);
    console.log(`Training time, open over closed, by the medians: ${ratio.toFixed(2)}.`);

    await page.goto("about:blank");
    await page.goto(`${link}&autorun=1`);
    await page.getByRole("status").filter({ hasText: /^Step/ }).waitFor();
    for (const [name, shown] of [
      ["Pause", /^Paused/],
      ["Reset", /^Ready/],
    ] as const) {
      const start = performance.now();
      await page.getByRole("button", { name }).click();
      await page.getByRole("status").filter({ hasText: shown }).waitFor();
      console.log(`${name} shows after ${(performance.now() - start).toFixed(0)} ms.`);
    }
  });
}

/** From opening a lesson's link, with nothing cached, until all its figures are drawn. */
export async function lessons(): Promise<void> {
  await withApp(async (page, address) => {
    // The browser's own start is no part of a lesson, and each new page below has an empty cache.
    await page.goto(address, { waitUntil: "networkidle" });
    await page.goto("about:blank");
    // A new window's own start competes for the cores for about a second.
    for (const [state, wait] of [
      ["is still starting", 0],
      ["has started", 1500],
    ] as const) {
      const times: string[] = [];
      for (const lesson of LESSON_ORDER) {
        const fresh = await (page.context().browser() as Browser).newPage({ serviceWorkers: "block" });
        await fresh.waitForTimeout(wait);
        const start = performance.now();
        await fresh.goto(`${address}#lesson=${lesson}`, { waitUntil: "commit" });
        await fresh.locator(".lesson .main-svg").first().waitFor({ state: "attached" });
        await fresh.locator("[data-plot]:not(.js-plotly-plot)").first().waitFor({ state: "detached" });
        times.push(`${lesson}: ${((performance.now() - start) / 1000).toFixed(1)} s`);
        await fresh.close();
      }
      console.log(`In a window that ${state}: ${times.join(", ")}`);
    }
  });
}
