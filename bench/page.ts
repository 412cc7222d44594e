import type { Browser } from "@playwright/test";
import { runInApp, withApp } from "./app.ts";

/** Full quick runs of Examples 1 and 2 on fused WebGPU, read off the screen. */
export async function webgpu(): Promise<void> {
  await withApp(async (page, address) => {
    for (const example of ["plane-wave", "soliton"]) {
      const status = await runInApp(page, address, `example=${example}&backend=webgpu`);
      const outcome = [page.locator(".origin tr").first(), page.locator(".verdict h2")];
      console.log(
        [example, status, ...(await Promise.all(outcome.map((part) => part.innerText())))].join(" | "),
      );
    }
  });
}

/** Frames while Example 1 trains on wasm, and how soon Pause and Reset show. */
export async function smoothness(): Promise<void> {
  await withApp(async (page, address) => {
    await page.goto(`${address}#example=plane-wave&fitIterations=200&iterations=200&autorun=1`);
    await page.getByRole("status").filter({ hasText: "Step 2 " }).waitFor();
    const gaps = (await page.evaluate(`new Promise((resolve) => {
      const times = [];
      const tick = (now) => (times.push(now) < 400 ? requestAnimationFrame(tick) : resolve(times.slice(1).map((t, n) => t - times[n])));
      requestAnimationFrame(tick);
    })`)) as number[];
    const share = (q: number): string =>
      gaps.toSorted((a, b) => a - b)[Math.floor(q * (gaps.length - 1))].toFixed(0);
    console.log(
      `Time between frames, ms: median ${share(0.5)}, 95th percentile ${share(0.95)}, longest ${share(1)}.`,
    );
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
      for (let lesson = 1; lesson <= 8; lesson++) {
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
