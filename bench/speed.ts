// Whole runs of the paper's examples against release 2, in Node and in Chromium. The two builds take turns.
import { chromium } from "@playwright/test";
import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { launchOptions } from "../scripts/browser.ts";
import { serveFolder } from "../src/cli/serve.ts";
import { resolveExperiment } from "../src/experiment/resolve.ts";
import { percent, type Results } from "../src/experiment/results.ts";
import { mean } from "../src/numerics/vectors.ts";
import { EXAMPLES } from "../src/problem/examples/examples.ts";
import { markdownTable } from "../src/run/benchmark-report.ts";
import { estimateCost } from "../src/run/estimate.ts";
import { onThisMachine } from "../src/run/slowness.ts";

const RELEASE = "76e720d";
const SEEDS = [1, 2, 3, 4, 5];
const IDS = EXAMPLES.filter(({ paper }) => paper).map(({ id }) => id);
const BUILD = "npx vite build -l error && npx vite build -l error -c vite.node.config.ts";

/** The `dist` folders of the release, which is built once from git's history, and of this source. */
function builds(): string[] {
  const folder = join(tmpdir(), `backwave-${RELEASE}`);
  if (!existsSync(join(folder, "dist/node/cli.js"))) {
    mkdirSync(folder, { recursive: true });
    execFileSync("tar", ["-x", "-C", folder], {
      input: execSync(`git archive ${RELEASE}`, { maxBuffer: 2 ** 28 }),
    });
    if (!existsSync(join(folder, "node_modules")))
      symlinkSync(resolve("node_modules"), join(folder, "node_modules"));
    execSync(BUILD, { cwd: folder });
  }
  execSync(BUILD);
  return [join(folder, "dist"), "dist"];
}

/** The whole command, with its start and its verdict. */
function command(dist: string, example: string, seed: number): { seconds: number; error: number } {
  const start = performance.now();
  const printed = execFileSync(process.execPath, [join(dist, "node/cli.js"), "solve", "-"], {
    input: JSON.stringify({ version: 2, example, seed }),
    stdio: ["pipe", "pipe", "ignore"],
  });
  const { slices } = JSON.parse(printed.toString()) as Results;
  return { seconds: (performance.now() - start) / 1000, error: slices[0].relativeError ?? NaN };
}

const compared = ([before, now]: number[]): string[] => [
  `${before.toFixed(1)} s`,
  `${now.toFixed(1)} s`,
  `${(before / now).toFixed(1)}×`,
];

export async function speedInNode(): Promise<void> {
  const dists = builds();
  const rows = IDS.map((example) => {
    const pairs = SEEDS.map((seed) => dists.map((dist) => command(dist, example, seed)));
    const means = (of: "seconds" | "error"): number[] =>
      dists.map((_, n) => mean(pairs.map((pair) => pair[n][of])));
    const announced = onThisMachine(estimateCost(resolveExperiment({ version: 2, example })).seconds);
    return [
      example,
      ...compared(means("seconds")),
      ...means("error").map(percent),
      `${announced.toFixed(1)} s`,
    ];
  });
  console.log(`Means over ${SEEDS.length} seeds. An error is that of the wave along the axis.\n`);
  console.log(
    markdownTable(["Example", "Release", "Now", "Ratio", "Release's error", "Error now", "Announced"], rows),
  );
}

/** From pressing Run to "Done", on a fresh page with every panel open. */
export async function speedInChromium(): Promise<void> {
  const sites = await Promise.all(builds().map((dist) => serveFolder(join(dist, "app"), 0)));
  const browser = await chromium.launch(launchOptions());
  async function time(address: string, example: string): Promise<number> {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, serviceWorkers: "block" });
    page.setDefaultTimeout(0);
    await page.goto(`${address}#example=${example}&v=2`, { waitUntil: "networkidle" });
    for (const name of [/^Paths/, /^Network/]) await page.getByRole("img", { name }).first().waitFor();
    await page.getByRole("button", { name: "Run", exact: true }).click();
    const start = performance.now();
    // A locator's own waiting looks only twice a second.
    await page.evaluate(`new Promise((resolve) => {
      setInterval(() => /^Done/.test(document.querySelector("[role=status]").textContent) && resolve(), 10);
    })`);
    const seconds = (performance.now() - start) / 1000;
    await page.close();
    return seconds;
  }
  try {
    const rows: string[][] = [];
    for (const example of IDS) {
      const seconds: number[] = [];
      for (const { addresses } of sites) seconds.push(await time(addresses[0], example));
      rows.push([example, ...compared(seconds)]);
    }
    console.log(markdownTable(["Example", "Release", "Now", "Ratio"], rows));
  } finally {
    await browser.close();
    for (const { server } of sites) server.close();
  }
}
