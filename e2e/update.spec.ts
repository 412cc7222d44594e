// Two real builds, served one after the other from one origin: today's, and one with a new version and example.
import { test } from "@playwright/test";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "vite";
import { serveFolder } from "../src/cli/serve.ts";
import { LATEST_VERSION } from "../src/experiment/versions/versions.ts";
import { button, done, ENDLESS, expect, finishedSteps, SHORT } from "./app.ts";

test.use({ serviceWorkers: "allow" });

const TITLE = "Next term’s example";
const NEWER_LINK = `#example=next-term&v=${LATEST_VERSION + 1}`;

const ADDITIONS = {
  "versions/versions.ts": [
    "export const LATEST_VERSION",
    "VERSIONS.push({ ...VERSIONS.at(-1), introduces: {} });",
  ],
  "examples/examples.ts": [
    "export const EXAMPLE_IDS",
    `EXAMPLES.push({ ...EXAMPLES[1], id: "next-term", title: "${TITLE}" });`,
  ],
};
const nextRelease = () => ({
  name: "next-release",
  enforce: "pre",
  transform(code, id) {
    const [before, added] = Object.entries(ADDITIONS).find(([file]) => id.endsWith(file))?.[1] ?? [];
    return before && code.replace(before, `${added}\n${before}`);
  },
});

let folder, site, newer, server, address;
test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "backwave-update-"));
  [site, newer] = [join(folder, "site"), join(folder, "newer")];
  await build({
    logLevel: "error",
    plugins: [nextRelease()],
    worker: { plugins: () => [nextRelease()] },
    build: { outDir: newer },
  });
});
test.afterAll(() => rmSync(folder, { recursive: true }));

function deploy(built) {
  rmSync(site, { recursive: true, force: true });
  cpSync(built, site, { recursive: true });
}

test.beforeEach(async () => {
  deploy("dist/app");
  const served = await serveFolder(site, 0);
  [server, address] = [served.server, served.addresses[0]];
});
test.afterEach(() => server.close());

async function visitAndCache(page, link = "") {
  await page.goto(address + link);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
}

async function startEndlessRun(page) {
  await visitAndCache(page, `#${ENDLESS}&hidePaths=1&hideNetwork=1&hideTraining=1`);
  await button(page, "Run").click();
  await expectProgress(page);
}

async function expectProgress(page) {
  const then = await finishedSteps(page);
  await expect.poll(() => finishedSteps(page)).toBeGreaterThan(then);
}

async function expectNewExample(page) {
  await expect(page.getByText(TITLE).first()).toBeAttached();
  await expect(page.getByRole("alert")).toHaveCount(0);
}

/** The dialog's code is loaded only now, and the site no longer has it. */
async function expectStillWhole(page) {
  await expectProgress(page);
  await button(page, "Saved").click();
  await expect(page.getByRole("dialog")).toBeVisible();
}

const follow = (page, link) => page.evaluate((link) => void (location.hash = link), link);

test("a newer link updates a cached app by itself, and another tab's run goes on @slow", async ({
  page,
  context,
}) => {
  await startEndlessRun(page);
  deploy(newer);
  const student = await context.newPage();
  await student.goto(address + NEWER_LINK);
  await expectNewExample(student);
  expect(student.url()).toBe(address + NEWER_LINK);
  await expectStillWhole(page);
});

test("an unknown example of a known version updates an open tab, and then runs @slow", async ({ page }) => {
  await visitAndCache(page);
  deploy(newer);
  await follow(page, `#example=next-term&${SHORT}&autorun=1&v=${LATEST_VERSION}`);
  await expectNewExample(page);
  await done(page);
});

test("during a run, a newer link only offers the update @slow", async ({ page }) => {
  await startEndlessRun(page);
  deploy(newer);
  await follow(page, NEWER_LINK);
  await expect(button(page, "Update now")).toBeVisible();
  await expectProgress(page);
  await button(page, "Update now").click();
  await expectNewExample(page);
  expect(page.url()).toBe(address + NEWER_LINK);
});

test("after an edit, a newer link only offers the update, and Back returns to the edit @slow", async ({
  page,
}) => {
  await visitAndCache(page, "#example=soliton&v=2");
  await button(page, "Edit").click();
  const driver = page.getByRole("textbox", { name: /^Driver/ });
  await driver.fill("(u +");
  deploy(newer);
  await follow(page, NEWER_LINK);
  await button(page, "Update now").click();
  await expectNewExample(page);
  await page.goBack();
  await expect(driver).toHaveValue("(u +");
});

test("a link that is too new for the update as well reloads once, and says so, also offline @slow", async ({
  page,
}) => {
  await visitAndCache(page);
  deploy(newer);
  let loads = 0;
  page.on("load", () => loads++);
  await follow(page, "#example=far-off&v=99");
  const alert = page.getByRole("alert");
  await expect(alert).toContainText(/site does not have one yet.*not the link’s experiment/);
  expect(loads).toBe(1);
  server.close();
  server.closeAllConnections();
  await button(page, "Try again").click();
  await expect(alert).toContainText(/check your connection.*not the link’s experiment/);
  expect(page.url()).toBe(`${address}#example=far-off&v=99`);
});

test("a host whose page and service worker disagree causes no loop @slow", async ({ page }) => {
  await visitAndCache(page);
  cpSync(join(newer, "index.html"), join(site, "index.html"));
  let loads = 0;
  page.on("load", () => loads++);
  await follow(page, NEWER_LINK);
  await expect(button(page, "Update now")).toBeVisible();
  expect(loads).toBe(1);
});

test("a cached release that cannot update itself is rescued, and its other tab's run goes on @slow", async ({
  page,
  context,
}) => {
  // Such a release has no take-over.js, and its page never looks for a newer one.
  writeFileSync(join(site, "take-over.js"), "");
  await context.addInitScript(() => {
    const { fetch } = window;
    window.fetch = (url, options) =>
      String(url).startsWith("index.html") ? new Promise(() => {}) : fetch(url, options);
  });
  await startEndlessRun(page);
  deploy(newer);
  const student = await context.newPage();
  await student.goto(address + NEWER_LINK);
  await expectNewExample(student);
  await expect(student).toHaveURL(address + NEWER_LINK);
  await expectStillWhole(page);
});
