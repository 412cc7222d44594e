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
/** Places along the slider, as shares of its length. None is so far along that training diverges. */
const PLACES = [0.3, 0.5, 0.2, 0.4];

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

/** Drag the learning rate to its next place, and keep hold of it. */
async function dragger(page: Page): Promise<() => Promise<void>> {
  const slider = page.getByRole("slider", { name: "Learning rate" });
  await slider.scrollIntoViewIfNeeded();
  let moves = 0;
  return async () => {
    const box = await slider.boundingBox();
    if (!box) throw new Error("The learning rate has no slider.");
    await page.mouse.move(box.x + box.width * PLACES[moves++ % PLACES.length], box.y + box.height / 2);
    await page.mouse.down();
  };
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
    console.log(await runInApp(page, address, "example=plane-wave&backend=wasm&v=3"));
    const drag = await dragger(page);

    for (const [when, status] of [
      ["After a run", /^Done/],
      ["During a run", /^Step/],
    ] as const) {
      const times: number[][] = [];
      for (let n = 0; n < TIMES; n++) {
        await until(page, status);
        await drag();
        await page.evaluate(WATCH);
        await page.waitForTimeout(DRAG_MS);
        await page.mouse.up();
        times.push(await page.evaluate<number[]>("watched"));
      }
      const [drawn, moved] = [0, 1].map((n) =>
        times.map((pair) => Math.round(pair[n])).sort((a, b) => a - b),
      );
      const median = (sorted: number[]): number => sorted[(TIMES - 1) / 2];
      console.log(
        `${when}: the new wave is drawn after ${median(drawn)} ms, and moves after ${median(moved)} ms (at most ${MOST_MS}). These are medians of ${drawn.join(", ")} and of ${moved.join(", ")}.`,
      );
      if (median(moved) > MOST_MS) process.exitCode = 1;
    }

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
    await page.getByRole("button", { name: "Saved", exact: true }).click();
    const names = page.getByRole("dialog").getByRole("textbox", { name: "Name" });
    await names.first().waitFor();
    const saved = await names.count();
    const growth = sizes[BURSTS - 1] - sizes[0];
    console.log(
      `The heaps grew by ${growth.toFixed(1)} MB (at most ${MOST_GROWTH_MB}). Saved runs: ${saved}.`,
    );
    console.log(`Errors: ${complaints.length}`, ...new Set(complaints));
    if (complaints.length > 0 || growth > MOST_GROWTH_MB || saved !== 1) process.exitCode = 1;
  });
}
