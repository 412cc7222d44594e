// A browser logs the modules that it refuses to an opaque origin, so these tests do not ask for an empty console.
import { test } from "@playwright/test";
import { readFileSync } from "node:fs";
import { serveCoursePage } from "../scripts/course-page.ts";
import { serveFolder } from "../src/cli/serve.ts";
import { CONTENT_SECURITY_POLICY } from "../vite.config.ts";
import { button, done, expect, expectCurve, SHORT } from "./app.ts";

const EXPERIMENT = `example=soliton&${SHORT}&backend=wasm`;
const POPUPS = "allow-popups allow-popups-to-escape-sandbox";

const servers = [];
test.afterEach(() => servers.splice(0).forEach((server) => server.close()));

async function openCourse(page, html) {
  const { server, address } = await serveCoursePage(html);
  servers.push(server);
  await page.goto(address);
  return page.frameLocator("iframe");
}

async function embed(page, flags, headers = {}) {
  const { server, addresses } = await serveFolder("dist/app", 0);
  servers.push(server);
  server.prependListener("request", (_, response) => response.setHeaders(new Headers(headers)));
  const source = `${addresses[0]}#${EXPERIMENT}&embed=1`;
  const frame = await openCourse(page, `<iframe src="${source}" sandbox="${flags}" height="480"></iframe>`);
  return { frame, address: `${addresses[0]}#${EXPERIMENT}` };
}

async function follow(page, link) {
  const [tab] = await Promise.all([page.context().waitForEvent("page"), link.click()]);
  return tab;
}

async function expectSoliton(tab) {
  await expect(button(tab, "Share")).toBeVisible();
  await expectCurve(tab, "re", "Exact", (x) => Math.cos(x) / Math.cosh(x - 0.5), 1e-9);
}

const HOSTS = {
  "no CORS headers": {},
  "CORS headers": { "Access-Control-Allow-Origin": "*" },
  "the policy as a header": { "Content-Security-Policy": CONTENT_SECURITY_POLICY },
};

for (const [name, headers] of Object.entries(HOSTS)) {
  test(`without allow-same-origin, on a host with ${name}, a link opens the experiment @slow`, async ({
    page,
  }) => {
    const { frame } = await embed(page, `allow-scripts ${POPUPS}`, headers);
    await expect(frame.getByRole("heading")).toHaveText("Backwave cannot run in this frame");
    await expect(frame.getByRole("main")).toContainText("allow-same-origin");
    await expect(frame.getByRole("main")).toHaveCSS("display", "grid");
    await expectSoliton(await follow(page, frame.getByRole("link")));
    await expect(button(frame, "Run")).toHaveCount(0);
  });
}

test("without allow-popups, the address is there to copy @slow", async ({ page }) => {
  const { frame, address } = await embed(page, "allow-scripts");
  await expect(frame.getByRole("textbox", { name: "copy this address" })).toHaveValue(address);
  await page.goto(address);
  await expectSoliton(page);
});

test("a tab that inherits the sandbox gives the address, and no link @slow", async ({ page }) => {
  const { frame, address } = await embed(page, "allow-scripts allow-popups");
  const tab = await follow(page, frame.getByRole("link"));
  await expect(tab.getByRole("textbox", { name: "Copy this address" })).toHaveValue(address);
  await expect(tab.getByRole("link")).toHaveCount(0);
});

test("the embed code names the flags that the docs do, and runs on another origin @slow", async ({
  page,
}) => {
  await page.goto(`/#${EXPERIMENT}`);
  await button(page, "Share").click();
  const frame = await openCourse(page, await page.getByRole("textbox", { name: "Embed code" }).inputValue());
  const documented = readFileSync("docs/hosting.md", "utf8").match(/(?<=^\| `)allow-[a-z-]+/gm);
  await expect(page.locator("iframe")).toHaveAttribute("sandbox", documented.join(" "));
  await button(frame, "Run").click();
  await done(frame);
  await expectSoliton(await follow(page, frame.getByRole("link", { name: "Open in Backwave" })));
});
