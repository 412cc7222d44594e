import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { serveCoursePage } from "../scripts/course-page.ts";
import { serveFolder } from "../src/cli/serve.ts";
import { solve } from "../src/run/solve.ts";
import { CONTENT_SECURITY_POLICY } from "../vite.config.ts";
import { startFirefox } from "./firefox.ts";
import { expectCurve, open, press, recordReplies, textOf } from "./page.ts";
import { startWebKit } from "./webkit.ts";

const ENGINES = [
  { name: "Firefox on wasm", backend: "wasm", start: () => startFirefox({ webgpu: false }) },
  { name: "Firefox on software WebGPU", backend: "webgpu", start: () => startFirefox({ webgpu: true }) },
  { name: "WebKitGTK on wasm", backend: "wasm", start: startWebKit },
];
/** A run that fell back to another backend says so, and does not match. */
const DONE = { wasm: /^Done.* · wasm$/, webgpu: /^Done.* · WebGPU( \(.*\))?$/ };

const FIRST = { example: "soliton", steps: 4, iterations: 40, fitIterations: 400, batch: 32 };
const SECOND = { ...FIRST, example: "plane-wave", steps: 3, fitIterations: 100 };
/** The same seed in single precision, summed in another order. */
const SAME_RUN = 5e-3;
/** A run this short is rough, but the terminal value, which a run that did nothing would show, is 0.23 off. */
const ROUGH = 0.17;
const soliton = (x) => Math.cos(x) / Math.cosh(x - 0.5);

const HOSTS = {
  "no CORS headers": () => ({}),
  "CORS headers": () => ({ "Access-Control-Allow-Origin": "*" }),
  // As docs/hosting.md advises: in WebKit, 'self' matches nothing once the origin is opaque.
  "the policy as a header that names its origin": (origin) => ({
    "Content-Security-Policy": CONTENT_SECURITY_POLICY.replace("script-src", `script-src ${origin}`),
  }),
};

const folder = mkdtempSync(join(tmpdir(), "backwave-browsers-"));
const inNode = new Map();
let served;

beforeAll(async () => {
  // In a process of its own, since Vitest's NODE_ENV would make it a development build.
  execFileSync("npx", ["vite", "build", "--logLevel", "error", "--outDir", folder], {
    env: { ...process.env, NODE_ENV: "production" },
  });
  served = await serveFolder(folder, 0);
  for (const experiment of [FIRST, SECOND]) inNode.set(experiment, (await solve(experiment)).slices[0]);
});

afterAll(() => {
  served?.server.close();
  rmSync(folder, { recursive: true });
});

describe.each(ENGINES)("$name", ({ backend, start }) => {
  let browser;
  beforeAll(async () => {
    browser = await start();
  });
  afterAll(() => browser?.close());

  const fragment = (experiment) => `#${new URLSearchParams({ ...experiment, backend })}`;
  const status = () => textOf(browser, '[role="status"]');

  async function expectPlotsOf(experiment) {
    for (const part of ["re", "im"])
      await expectCurve(browser, part, "Estimate", (_, n) => inNode.get(experiment)[part][n], SAME_RUN);
  }

  async function train(experiment) {
    await expect.poll(status).toBe("Ready");
    await press(browser, "Run");
    await expect.poll(status).toMatch(/^(Done|Stopped)/);
    expect(await status(), await textOf(browser, '[role="alert"]')).toMatch(DONE[backend]);
    await expectPlotsOf(experiment);
  }

  test("trains twice, plots what Node computes, and reopens a saved run after a reload", async () => {
    await open(browser, served.addresses[0] + fragment(FIRST));
    await recordReplies(browser);
    await train(FIRST);
    await expectCurve(browser, "re", "Exact", soliton, 1e-9);
    await expectCurve(browser, "re", "Estimate", soliton, ROUGH);

    // The page stays, so the second run goes to the worker that did the first.
    await browser.evaluate(`location.hash = "${fragment(SECOND)}"`);
    await train(SECOND);
    const replies = await browser.evaluate("replies");
    expect(replies.length).toBeGreaterThan(0);
    expect(replies.length, "each call to the worker is answered once").toBe(new Set(replies).size);

    await press(browser, "Saved");
    await expect.poll(() => browser.evaluate(`document.querySelectorAll(".saved-run").length`)).toBe(2);
    // In WebKit, leaving while the sizes are being measured can keep the next page waiting for the database.
    await expect.poll(() => textOf(browser, "dialog")).toContain("Automatic saves use");
    await open(browser, served.addresses[0]);
    await press(browser, "Saved");
    await press(browser, "Open Soliton, M = 4");
    await expectPlotsOf(FIRST);
  });

  test("opens a lesson, and draws its figure", async () => {
    await open(browser, `${served.addresses[0]}#screen=learn&lesson=2`);
    await press(browser, "Part 5 of 5");
    // exp(−1/2)
    await expect.poll(() => textOf(browser, ".readout")).toContain("Heat equation: 0.6065.");
    const drawn = `document.querySelectorAll('[data-plot="paths"] .heatmaplayer image').length`;
    await expect.poll(() => browser.evaluate(drawn)).toBeGreaterThan(0);
  });

  test.each(Object.keys(HOSTS))("offers a link in a sandboxed frame, on a host with %s", async (name) => {
    const host = await serveFolder(folder, 0);
    const headers = new Headers(HOSTS[name](new URL(host.addresses[0]).origin));
    host.server.prependListener("request", (_, response) => response.setHeaders(headers));
    const link = host.addresses[0] + fragment(FIRST);
    const course = await serveCoursePage(`<iframe sandbox="allow-scripts" src="${link}&embed=1"></iframe>`);
    onTestFinished(() => [host, course].forEach(({ server }) => server.close()));
    await open(browser, course.address);
    await expect.poll(() => browser.evaluateInFrame(`document.querySelector("a")?.href`)).toBe(link);
  });
});
