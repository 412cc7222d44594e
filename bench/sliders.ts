import type { CDPSession, Page } from "@playwright/test";
import { runInApp, withApp } from "./app.ts";
import { megabytes, workersHeap } from "./soak.ts";

const MOST_MS = 300;
const TIMES = 7;
const MOVES = 50;
/** From the first burst of moves, when all the code has loaded, to the last. */
const MOST_GROWTH_MB = 3;
const BURSTS = 3;
const DRAG_MS = 200;
/** The width of a slider's handle, in pixels. */
const THUMB = 16;
const SLIDERS = ["Time steps", "Iterations", "Batch", "Learning rate", "Hidden units"];
/** Where a slider is dragged, in notches from its default. */
const NOTCHES = [1, -1, 2, -2];
const LINK = "example=plane-wave&v=3";

/** The milliseconds from letting go until the plot holds the new run's first curve, and until that curve has moved. */
const WATCH = `void (window.watched = new Promise((resolve) => {
  const plot = document.querySelector('[data-plot="re"]');
  const curve = () => String(plot.data.find(({ name }) => name === "Estimate")?.y ?? "");
  addEventListener("pointerup", ({ timeStamp }) => {
    let last = curve();
    const times = [];
    const look = () => {
      const now = curve();
      if (now && now !== last) times.push(performance.now() - timeStamp);
      last = now || last;
      if (times.length < 2) return;
      plot.removeListener("plotly_react", look);
      resolve(times);
    };
    plot.on("plotly_react", look);
  }, { once: true, capture: true });
}))`;

const until = (page: Page, text: RegExp): Promise<void> =>
  page.getByRole("status").filter({ hasText: text }).waitFor();

/** Drag a slider to its next place, and keep hold of it. */
async function dragger(page: Page, name: string): Promise<() => Promise<void>> {
  const slider = page.getByRole("slider", { name });
  const first = Number(await slider.inputValue());
  const last = Number(await slider.getAttribute("max"));
  let moves = 0;
  return async () => {
    const box = await slider.boundingBox();
    if (!box) throw new Error(`${name} has no slider.`);
    const share = (first + NOTCHES[moves++ % NOTCHES.length]) / last;
    await page.mouse.move(box.x + THUMB / 2 + (box.width - THUMB) * share, box.y + box.height / 2);
    await page.mouse.down();
  };
}

/** Let go of a slider several times, each once the status reads so. */
async function timeLettingGo(page: Page, drag: () => Promise<void>, status: RegExp): Promise<string> {
  const times: number[][] = [];
  for (let n = 0; n < TIMES; n++) {
    await until(page, status);
    await drag();
    await page.evaluate(WATCH);
    await page.waitForTimeout(DRAG_MS);
    await page.mouse.up();
    times.push(await page.evaluate<number[]>("watched"));
  }
  const [drawn, moved] = [0, 1].map((n) => times.map((pair) => Math.round(pair[n])).sort((a, b) => a - b));
  const middle = (TIMES - 1) / 2;
  if (moved[middle] > MOST_MS) process.exitCode = 1;
  return `drawn after ${drawn[middle]} ms, and moves after ${moved[middle]} ms (${moved[0]} to ${moved[TIMES - 1]}, and ${Math.round(times[0][1])} the first time)`;
}

async function savedRuns(page: Page): Promise<number> {
  await page.getByRole("button", { name: "Saved", exact: true }).click();
  const names = page.getByRole("dialog").getByRole("textbox", { name: "Name" });
  await names.first().waitFor();
  return names.count();
}

async function heaps(session: CDPSession): Promise<number> {
  await session.send("HeapProfiler.collectGarbage");
  return megabytes(await session.send("Runtime.getHeapUsage")) + (await workersHeap(session));
}

/** On Example 1: how soon the wave moves after letting go of a slider, and what many quick moves leave. For one core, use `taskset -c 0`. */
export async function sliders(): Promise<void> {
  await withApp(async (page, address) => {
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    page.setDefaultTimeout(120_000);
    console.log(`Medians of ${TIMES}. The new wave must move within ${MOST_MS} ms.`);
    for (const name of SLIDERS) {
      await runInApp(page, address, LINK);
      const drag = await dragger(page, name);
      console.log(`${name}, after a run: ${await timeLettingGo(page, drag, /^Done/)}.`);
      console.log(`${name}, during a run: ${await timeLettingGo(page, drag, /^Step/)}.`);
    }

    const drag = await dragger(page, "Learning rate");
    const session = await page.context().newCDPSession(page);
    const sizes: number[] = [];
    for (let burst = 0; burst < BURSTS; burst++) {
      for (let n = 0; n < MOVES; n++) await drag().then(() => page.mouse.up());
      await until(page, /^Done/);
      await page.waitForTimeout(1500);
      sizes.push(await heaps(session));
      const status = await page.getByRole("status").innerText();
      console.log(
        `After ${MOVES} quick moves: ${sizes[burst].toFixed(1)} MB of heaps, ${page.workers().length} workers. ${status}`,
      );
      complaints.push(...(await page.getByRole("alert").allInnerTexts()));
      complaints.push(...(await page.getByText("Out of date").allInnerTexts()));
    }
    const saved = await savedRuns(page);
    const growth = sizes[BURSTS - 1] - sizes[0];
    console.log(
      `The heaps grew by ${growth.toFixed(1)} MB (at most ${MOST_GROWTH_MB}). Saved runs: ${saved}, from ${SLIDERS.length} presses of Run.`,
    );
    console.log(`Errors: ${complaints.length}`, ...new Set(complaints));
    if (complaints.length > 0 || growth > MOST_GROWTH_MB || saved !== SLIDERS.length) process.exitCode = 1;
  });
}
