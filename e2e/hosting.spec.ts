import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { serveFolder } from "../src/cli/serve.ts";
import { CONTENT_SECURITY_POLICY } from "../vite.config.ts";
import { button, done, ENDLESS, expect, expectCurve, finishedSteps, SHORT, test } from "./app.ts";

test.use({ serviceWorkers: "allow" });

let folder, server, address;
test.beforeEach(async () => {
  folder = mkdtempSync(join(tmpdir(), "backwave-host-"));
  writeFileSync(join(folder, "index.html"), "");
  cpSync("dist/app", join(folder, "course/week-3"), { recursive: true });
  const served = await serveFolder(folder, 0);
  [server, address] = [served.server, `${served.addresses[0]}course/week-3/`];
  // As a header, the policy binds the workers too.
  server.prependListener("request", (_, response) =>
    response.setHeader("Content-Security-Policy", CONTENT_SECURITY_POLICY),
  );
});
test.afterEach(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test("after one visit it trains offline, from a sub-path, under a strict policy, and asks no other origin @slow", async ({
  page,
  context,
}) => {
  expect(CONTENT_SECURITY_POLICY).not.toContain("'unsafe-eval'");
  const requests = [];
  context.on("request", (request) => requests.push(request.url()));
  await page.goto(address);
  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
  server.close();
  server.closeAllConnections();

  await page.goto(`${address}?example=soliton&${SHORT}&autorun=1`);
  await done(page);
  await expectCurve(page, "re", "Exact", (x) => Math.cos(x) / Math.cosh(x - 0.5), 1e-9);
  await button(page, "Edit").click();
  await expect(page.locator(".editor .katex").first()).toBeVisible();
  expect(requests.filter((url) => !url.startsWith(address) && !/^(data|blob):/.test(url))).toEqual([]);
});

test("an update does not interrupt a run @slow", async ({ page }) => {
  await page.goto(`${address}#${ENDLESS}`);
  await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true);
  await button(page, "Run").click();
  await expect.poll(() => finishedSteps(page)).toBeGreaterThan(2);
  appendFileSync(join(folder, "course/week-3/sw.js"), "\n// another release");
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect(page.getByText("A new Backwave is ready")).toBeVisible();
  const then = await finishedSteps(page);
  await expect.poll(() => finishedSteps(page)).toBeGreaterThan(then);
});

test("the script for the first paint is under 150 kB gzipped, and the page paints without the rest", async ({
  page,
}) => {
  const scripts = [...readFileSync("dist/app/index.html", "utf8").matchAll(/"\.\/(assets\/[^"]+\.js)"/g)].map(
    ([, path]) => path,
  );
  const size = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(`dist/app/${path}`)).length, 0);
  expect(size).toBeGreaterThan(0);
  expect(size).toBeLessThan(150_000);
  await page.route(/\.js$/, (route) =>
    scripts.some((path) => route.request().url().endsWith(path)) ? route.continue() : undefined,
  );
  await page.goto(address, { waitUntil: "commit" });
  await expect(button(page, "Run")).toBeVisible();
});
