// What the browser tests share: a page that must keep its console empty, and ways to read the screen.
import { test as base, expect } from "@playwright/test";
import { readFile } from "node:fs/promises";

export { expect };

export const test = base.extend({
  page: async ({ page }, use) => {
    const complaints = [];
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on(
      "console",
      (message) => ["error", "warning"].includes(message.type()) && complaints.push(message.text()),
    );
    await use(page);
    expect(
      complaints.filter((text) => !/Service Worker registration blocked by Playwright/.test(text)),
    ).toEqual([]);
  },
});

/** A run of a moment. */
export const SHORT = "steps=4&iterations=20&fitIterations=60&batch=32";
/** A run that outlasts any test. */
export const ENDLESS = "steps=2000&iterations=1000&fitIterations=5&batch=32&backend=wasm";

/** What the teacher's QR code holds after the app's address, and so what the student opens. */
export const CLASS_LINK = "/#example=barrier&parameters=V0:8&autorun=1&v=2";

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const status = (page) => page.getByRole("status");
export const done = (page) => expect(status(page)).toHaveText(/^Done/, { timeout: 200_000 });

export async function setNumber(page, label, text) {
  const box = page.getByRole("textbox", { name: label });
  await box.fill(text);
  await box.press("Enter");
}

/** After a run, leave changes out of date until Run is pressed. */
export const stopRetraining = (page) =>
  page.getByRole("checkbox", { name: "Train again after each change" }).uncheck();

/** The traces that Plotly holds for a plot, by name. */
export const traces = (page, plot) =>
  page
    .locator(`[data-plot="${plot}"]`)
    .evaluate((element) => Object.fromEntries((element.data ?? []).map((trace) => [trace.name, trace])));

export function gap(values, expected) {
  return Math.hypot(...values.map((value, n) => value - expected[n])) / Math.hypot(...expected);
}

/** Wait until a plot's trace is within `tolerance` of the given function of x, or of the given values. */
export async function expectCurve(page, plot, name, expected, tolerance) {
  const distance = async () => {
    const trace = (await traces(page, plot))[name];
    return trace ? gap(trace.y, Array.isArray(expected) ? expected : trace.x.map(expected)) : Infinity;
  };
  await expect.poll(distance).toBeLessThan(tolerance);
}

export const finishedSteps = async (page) =>
  Number(/step (\d+) of/i.exec(await status(page).innerText())?.[1] ?? 0);

/** Run some code in each solver worker before its own. */
export async function inWorkers(page, prelude) {
  await page.route(/solver\.worker.*\.js$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${prelude})();\n${await response.text()}` });
  });
}

/** The file that a button of the Export dialog gives. */
export async function exported(page, name) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name }).first().click(),
  ]);
  return readFile(await download.path());
}

export const screen = (page, name) =>
  page.getByRole("navigation", { name: "Screens" }).getByRole("link", { name });

export const pathsFigure = (page) => page.getByRole("img", { name: /^Paths fan out/ });

/** The numbers in the text alternative of the paths' figure. */
export async function pathsReading(page) {
  const text = (await pathsFigure(page).getAttribute("aria-label")).replaceAll("−", "-");
  const [heat, full, estimate] = [...text.matchAll(/is (\S+) ([+-]) (\S+)i(?: ± ([\d.]*\d))?/g)].map(
    ([, re, sign, im, bar]) => ({ value: [Number(re), Number(sign + im)], bar: Number(bar) }),
  );
  return { heat, full, estimate: estimate?.value };
}

export const solverPicker = (page) => page.getByRole("combobox", { name: "Solver" });
export const solverOption = (page, name) => solverPicker(page).getByRole("option", { name });

export async function chooseSolver(page, name) {
  await solverPicker(page).selectOption(await solverOption(page, name).getAttribute("value"));
}

export const openMoreSettings = (page) => page.getByText("More settings", { exact: true }).click();

export const chooseWaves = (page, label) =>
  page.getByRole("combobox", { name: "Waves" }).selectOption({ label });

export async function openExport(page) {
  await button(page, "More").click();
  await button(page, "Export").click();
}

export async function chooseFromGallery(page, title) {
  await button(page, "Gallery").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: new RegExp(`^${title}`) })
    .click();
}
