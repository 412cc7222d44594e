import type { CDPSession, Page } from "@playwright/test";
import { seedKey, uniform } from "../src/numerics/random.ts";
import { EXAMPLE_IDS } from "../src/problem/examples/examples.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { withApp } from "./app.ts";

const RUNS = 200;

/** Counts the bytes of live GPU buffers in each worker. */
const METER = `{
  globalThis.gpuBytes = 0;
  const [{ createBuffer }, { destroy }] = [GPUDevice.prototype, GPUBuffer.prototype];
  GPUDevice.prototype.createBuffer = function (d) { gpuBytes += d.size; return createBuffer.call(this, d); };
  GPUBuffer.prototype.destroy = function () { gpuBytes -= this.size; destroy.call(this); };
}`;

async function measure(page: Page, session: CDPSession): Promise<number[]> {
  await page.evaluate('location.hash = "example=plane-wave"');
  await page.waitForTimeout(1500);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const inWorkers = async (expression: string): Promise<number> =>
    (await Promise.all(page.workers().map((worker) => worker.evaluate<number>(expression)))).reduce(
      (a, b) => a + b,
      0,
    );
  return [
    usedSize / 2 ** 20,
    nodes,
    jsEventListeners,
    await inWorkers("globalThis._tfengine?.state.numTensors ?? 0"),
    await inWorkers("gpuBytes"),
    page.workers().length,
  ];
}

/** Short runs in one tab, with random examples, backends and screens, and pauses and resets in mid-run. */
export async function soak(): Promise<void> {
  await withApp(async (page, address) => {
    const complaints: string[] = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on(
      "console",
      (message) => message.text().includes("blocked by Playwright") || complaints.push(message.text()),
    );
    await page.route(/solver\.worker.*\.js$/, async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: METER + (await response.text()) });
    });
    page.setDefaultTimeout(90_000);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(address);
    const session = await page.context().newCDPSession(page);
    let draws = 0;
    const pick = <T>(choices: T[]): T => choices[Math.floor(uniform(seedKey(9), draws++) * choices.length)];
    const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();
    const until = (text: RegExp): Promise<void> =>
      page.getByRole("status").filter({ hasText: text }).waitFor();

    const rows: string[][] = [];
    for (let n = 1; n <= RUNS; n++) {
      const way = pick([
        ...Array(5).fill("method=adam&backend=wasm"),
        ...Array(4).fill("method=adam&backend=webgpu"),
        "method=least-squares",
        "method=least-squares",
        "method=adam&backend=webgpu-ops",
      ]);
      const example = way.endsWith("ops") ? "soliton" : pick(EXAMPLE_IDS);
      const size = way.endsWith("squares")
        ? "steps=50"
        : "steps=3&iterations=2&fitIterations=2&batch=16&hidden=4";
      await page.evaluate(`location.hash = "example=${example}&${way}&${size}&seed=${n}"`);
      await until(/^Ready/);
      const plan = pick(["finish", "finish", "pause", "reset"]);
      await press(plan === "pause" ? "Step" : "Run");
      if (plan === "pause") await until(/^(Paused|Stopped)/).then(() => press(pick(["Run", "Reset"])));
      if (plan === "reset") await page.waitForTimeout(pick([0, 50, 200])).then(() => press("Reset"));
      const away = pick(["", "", "Compare", "Learn"]);
      for (const name of away ? [away, "Solve"] : [])
        await page.getByRole("link", { name, exact: true }).click();
      await until(/^(Done|Ready|Stopped)/);
      if (n % 40 === 0)
        rows.push([n, ...(await measure(page, session))].map((value) => String(Number(value.toFixed(1)))));
    }
    console.log(
      markdownTable(
        ["Runs", "Page heap, MB", "DOM nodes", "Listeners", "Live tensors", "GPU bytes", "Workers"],
        rows,
      ),
    );
    console.log(`\nConsole messages: ${complaints.length}`, ...new Set(complaints));
    if (complaints.length > 0) process.exitCode = 1;
  });
}
