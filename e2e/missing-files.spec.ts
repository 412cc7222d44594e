// The browser itself complains of each missing file, so these tests do not ask for an empty console.
import { test } from "@playwright/test";
import { button, done, expect, inWorkers, setNumber } from "./app.ts";

const LINK = `/#example=soliton&steps=2&iterations=2&fitIterations=2&batch=8&hidePaths=1&hideNetwork=1&hideTraining=1&backend=wasm&v=2`;

const remove = (page, file) => page.context().route(file, (route) => route.fulfill({ status: 404 }));
const reloadButton = (page) => page.getByRole("alert").getByRole("button", { name: "Reload", exact: true });

async function restoreAndReload(page) {
  await expect(reloadButton(page)).toBeVisible();
  await page.context().unrouteAll();
  await Promise.all([page.waitForEvent("load"), reloadButton(page).click()]);
}

const FILES = {
  Plotly: /assets\/plotly-.*\.js$/,
  KaTeX: /assets\/katex-.*\.js$/,
  "the worker's entry": /assets\/solver\.worker/,
  "the worker's host": /assets\/host-/,
  "a solver's code": /assets\/walk-/,
  "TensorFlow.js": /assets\/open-/,
  "TensorFlow.js's wasm binary": /\.wasm$/,
};

for (const [name, file] of Object.entries(FILES)) {
  test(`without ${name}, Reload is offered, and keeps the experiment @slow`, async ({ page }) => {
    await remove(page, file);
    const link = name.startsWith("TensorFlow.js") ? LINK.replace("=wasm", "=wasm-ops") : LINK;
    await page.goto(`${link}&autorun=1`);
    await expect(reloadButton(page)).toBeVisible();
    await setNumber(page, /^Time steps/, "3");
    await restoreAndReload(page);
    await expect(page).toHaveURL(/example=soliton.*steps=3/);
    await button(page, "Run").click();
    await done(page);
    await expect(reloadButton(page)).toHaveCount(0);
  });
}

test("without the app's own code, the first paint offers Reload, and keeps the link @slow", async ({
  page,
}) => {
  await remove(page, /assets\/start-/);
  await page.goto(LINK);
  await restoreAndReload(page);
  await expect(button(page, "Run")).toBeEnabled();
  await expect(page).toHaveURL(/example=soliton/);
});

test("a dialog that has gone leaves the screen, and an unfinished edit outlasts the reload @slow", async ({
  page,
}) => {
  await remove(page, /assets\/SavedDialog-/);
  await page.goto(LINK);
  await button(page, "Edit").click();
  const driver = page.getByRole("textbox", { name: /^Driver/ });
  await driver.fill("|u|^2 * (u +");
  await button(page, "Saved").click();
  await expect(reloadButton(page)).toBeVisible();
  await expect(button(page, "Share")).toBeVisible();
  await restoreAndReload(page);
  await expect(driver).toHaveValue("|u|^2 * (u +");
});

test("a bug that looks like a missing file is shown in its own words @slow", async ({ page }) => {
  await inWorkers(page, () => {
    Math.exp = () => {
      throw new TypeError("a planted fault");
    };
  });
  await page.goto(`${LINK}&autorun=1`);
  await expect(page.getByRole("alert").filter({ hasText: "a planted fault" })).toBeVisible();
  await expect(page.getByRole("button", { name: "Reload" })).toHaveCount(0);
});
