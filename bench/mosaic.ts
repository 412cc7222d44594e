import type { Page } from "@playwright/test";
import { withApp } from "./app.ts";

const RATES =
  "v=2&example=plane-wave&backend=wasm&screen=compare&vary=learningRate:0.0001,0.001,0.01,0.1,1,10";
/** Tiny runs, since only their drawing is timed. */
const HUNDRED =
  "v=2&example=soliton&backend=wasm&steps=4&fitIterations=20&batch=16&screen=compare" +
  "&vary=learningRate:0.0001,0.0003,0.001,0.003,0.01,0.03,0.1,0.3,1,3/iterations:1..10";
const TARGET_SECONDS = 5;
const SCROLL = { frames: 300, pixelsPerFrame: 30 };

/** Presses Run, and gives the milliseconds until a cell that has a wave has shown two different ones. */
const FIRST_MOVEMENT = `new Promise((resolve, reject) => {
  const start = performance.now();
  [...document.querySelectorAll("button")].find((button) => button.textContent.trim() === "Run").click();
  const first = new Map();
  const look = () => {
    for (const canvas of document.querySelectorAll(".mosaic-cell canvas")) {
      if (!/: (first fit|step)/.test(canvas.parentElement.ariaLabel)) continue;
      // This band holds the wave, and neither the heading nor the loss.
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, 0.32 * height, width, 0.38 * height);
      const ink = data.reduce((sum, value, n) => sum + value * n, 0);
      if (ink === 0) continue;
      if (!first.has(canvas)) first.set(canvas, ink);
      else if (first.get(canvas) !== ink) return resolve(performance.now() - start);
    }
    if (/^Done/.test(document.querySelector("[role=status]").textContent)) reject(new Error("No wave moved."));
    else setTimeout(look, 50);
  };
  look();
})`;

/** The gaps between frames while the mosaic goes down and up, by this many pixels a frame. */
const frameGaps = (page: Page, pixels: number): Promise<number[]> =>
  page.evaluate(`new Promise((resolve) => {
    const mosaic = document.querySelector(".mosaic-grid");
    const room = mosaic.scrollHeight - mosaic.clientHeight;
    const times = [];
    const tick = (now) => {
      times.push(now);
      mosaic.scrollTop = room - Math.abs(((times.length * ${pixels}) % (2 * room)) - room);
      if (times.length <= ${SCROLL.frames}) requestAnimationFrame(tick);
      else resolve(times.slice(1).map((time, n) => time - times[n]));
    };
    requestAnimationFrame(tick);
  })`);

/** How soon a sweep's first wave moves, and how smoothly a mosaic of 100 scrolls. */
export async function mosaic(): Promise<void> {
  await withApp(async (page, address) => {
    await page.goto(`${address}#${RATES}`, { waitUntil: "networkidle" });
    await page.locator(".mosaic-cell canvas").first().waitFor();
    const seconds = (await page.evaluate<number>(FIRST_MOVEMENT)) / 1000;
    console.log(
      `Six learning rates on wasm: a wave moves ${seconds.toFixed(1)} s after Run (target ${TARGET_SECONDS} s).`,
    );
    await page.getByRole("button", { name: "Cancel", exact: true }).click();

    await page.goto("about:blank");
    await page.goto(`${address}#${HUNDRED}`);
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await page.getByRole("status").filter({ hasText: /^Done/ }).waitFor();
    await page.reload({ waitUntil: "networkidle" });
    const finished = page.getByRole("button", { name: /: (error|✕)/ });
    await finished.first().waitFor();
    console.log(`After a reload, the mosaic has ${await finished.count()} finished runs.`);
    for (const [name, pixels] of [
      ["At rest", 0],
      ["Scrolling", SCROLL.pixelsPerFrame],
    ] as const) {
      const gaps = (await frameGaps(page, pixels)).toSorted((a, b) => a - b);
      const [median, high, longest] = [0.5, 0.95, 1].map((q) =>
        gaps[Math.floor(q * (gaps.length - 1))].toFixed(0),
      );
      console.log(
        `${name}, time between frames, ms: median ${median}, 95th percentile ${high}, longest ${longest}.`,
      );
    }
  });
}
