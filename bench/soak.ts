import type { CDPSession, Page } from "@playwright/test";
import { seedKey, uniform } from "../src/numerics/random.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { withApp } from "./app.ts";

const RUNS = 200;
const MEASURED_EVERY = 40;
/** From the second measurement, when all the code has loaded, to the last. It allows 25 kB a run. */
const MOST_GROWTH_MB = 3;

const TRAINING = "method=adam&steps=3&iterations=2&fitIterations=2&batch=16&hidden=4";
const LOW_DIMENSIONAL = ["plane-wave", "soliton", "free-packet", "dark-soliton", "packet-2d", "forced-48d"];
/** Each way to solve, and the examples that it is given. */
const SOLVERS: [string, string[]][] = [
  [`${TRAINING}&backend=wasm`, [...LOW_DIMENSIONAL, "bounce", "springs&dimension=6"]],
  [`${TRAINING}&backend=wasm-ops`, ["soliton", "bounce"]],
  [`${TRAINING}&backend=webgpu`, LOW_DIMENSIONAL],
  [`${TRAINING}&backend=webgpu-ops`, ["soliton"]],
  ["network=packets&steps=10", [...LOW_DIMENSIONAL, "bounce&T=0.1"]],
  ["network=pooled&steps=3", ["springs&dimension=6", "lattice&dimension=12"]],
  ["method=least-squares&steps=20", [...LOW_DIMENSIONAL, "bounce&T=0.1"]],
];

/** Counts the bytes of live GPU buffers in each worker. */
const METER = `{
  globalThis.gpuBytes = 0;
  const [{ createBuffer }, { destroy }] = [GPUDevice.prototype, GPUBuffer.prototype];
  GPUDevice.prototype.createBuffer = function (d) { gpuBytes += d.size; return createBuffer.call(this, d); };
  GPUBuffer.prototype.destroy = function () { gpuBytes -= this.size; destroy.call(this); };
}`;

interface HeapUsage {
  usedSize: number;
  /** Typed arrays keep their numbers here. */
  backingStorageSize: number;
}
export const megabytes = ({ usedSize, backingStorageSize }: HeapUsage): number =>
  (usedSize + backingStorageSize) / 2 ** 20;

/** Playwright gives no session for a worker, so its messages go through the page's. */
export async function workersHeap(session: CDPSession): Promise<number> {
  const { targetInfos } = await session.send("Target.getTargets");
  let total = 0;
  for (const { targetId } of targetInfos.filter(({ type }) => type === "worker")) {
    const { sessionId } = await session.send("Target.attachToTarget", { targetId });
    const ask = (method: string): Promise<HeapUsage> =>
      new Promise((resolve, reject) => {
        const listen = ({ message }: { message: string }): void => {
          const { id, result, error } = JSON.parse(message);
          // A message with no id is an event, and no answer.
          if (id === undefined) return;
          session.off("Target.receivedMessageFromTarget", listen);
          if (error) reject(new Error(error.message));
          else resolve(result);
        };
        session.on("Target.receivedMessageFromTarget", listen);
        session
          .send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method }) })
          .catch(reject);
      });
    await ask("HeapProfiler.collectGarbage");
    total += megabytes(await ask("Runtime.getHeapUsage"));
    await session.send("Target.detachFromTarget", { sessionId });
  }
  return total;
}

async function measure(page: Page, session: CDPSession): Promise<number[]> {
  await page.evaluate('location.hash = "example=plane-wave&v=2"');
  await page.waitForTimeout(1500);
  await session.send("HeapProfiler.collectGarbage");
  const heap = await session.send("Runtime.getHeapUsage");
  const { nodes, jsEventListeners } = await session.send("Memory.getDOMCounters");
  const inWorkers = async (expression: string): Promise<number> =>
    (await Promise.all(page.workers().map((worker) => worker.evaluate<number>(expression)))).reduce(
      (a, b) => a + b,
      0,
    );
  return [
    megabytes(heap),
    await workersHeap(session),
    nodes,
    jsEventListeners,
    await inWorkers("globalThis._tfengine?.state.numTensors ?? 0"),
    await inWorkers("gpuBytes"),
    page.workers().length,
  ];
}

/** Short runs of every solver in one tab, with random examples and screens, and pauses and resets in mid-run. */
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

    const open = async (fragment: string): Promise<void> => {
      await page.evaluate(`location.hash = "${fragment}&v=2"`);
      await until(/^Ready/);
    };
    // A reset can replace the worker. So that every measurement finds the same code loaded, each solver runs first.
    const runEachSolver = async (): Promise<void> => {
      for (const [solver, examples] of SOLVERS) {
        await open(`example=${examples[0]}&${solver}`);
        await press("Run");
        await until(/^Done/);
      }
    };

    const measured: number[][] = [];
    for (let n = 1; n <= RUNS; n++) {
      const [solver, examples] = SOLVERS[n % SOLVERS.length];
      await open(`example=${pick(examples)}&${solver}&seed=${n}`);
      const plan = pick(["finish", "finish", "pause", "reset"]);
      await press(plan === "pause" ? "Step" : "Run");
      if (plan === "pause") await until(/^(Paused|Stopped)/).then(() => press(pick(["Run", "Reset"])));
      if (plan === "reset") await page.waitForTimeout(pick([0, 50, 200])).then(() => press("Reset"));
      const away = pick(["", "", "Compare", "Learn"]);
      for (const name of away ? [away, "Solve"] : [])
        await page.getByRole("link", { name, exact: true }).click();
      await until(/^(Done|Ready|Stopped)/);
      if (n % MEASURED_EVERY !== 0) continue;
      await runEachSolver();
      measured.push([n, ...(await measure(page, session))]);
    }
    const rows = measured.map((row) => row.map((value) => String(Number(value.toFixed(1)))));
    console.log(
      markdownTable(
        [
          "Runs",
          "Page heap, MB",
          "Workers’ heaps, MB",
          "DOM nodes",
          "Listeners",
          "Live tensors",
          "GPU bytes",
          "Workers",
        ],
        rows,
      ),
    );
    console.log(`\nConsole messages: ${complaints.length}`, ...new Set(complaints));
    const heapsAt = (n: number): number => measured[n][1] + measured[n][2];
    const growth = heapsAt(measured.length - 1) - heapsAt(1);
    console.log(
      `From run ${2 * MEASURED_EVERY} on, the heaps grew by ${growth.toFixed(1)} MB (at most ${MOST_GROWTH_MB}).`,
    );
    if (complaints.length > 0 || growth > MOST_GROWTH_MB) process.exitCode = 1;
  });
}
