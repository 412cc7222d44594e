// Nothing of the user's is lost: not a run by a change of screen, and not a pin or a saved run by a newer format.
import { button, done, ENDLESS, expect, finishedSteps, screen, status, test } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const QUICK = "example=soliton&method=least-squares";
const storedPins = (page) => page.evaluate(() => JSON.parse(localStorage.getItem("backwave-pins")));
const pinOf = (steps) => ({ example: "soliton", method: "least-squares", steps });

async function expectToGoOn(page, from) {
  await expect(status(page)).toContainText(/^Step \d+ of 2000/);
  await expect.poll(() => finishedSteps(page)).toBeGreaterThan(from);
}

test("a run opened from a sweep goes on through every change of screen, and through Back @slow", async ({
  page,
}) => {
  await page.goto(`/#${ENDLESS}&screen=compare&vary=batch:16,24`);
  await button(page, "Open batch 24").click();
  await button(page, "Run").click();
  await expectToGoOn(page, 1);

  await screen(page, "Compare").click();
  await expect(page).toHaveURL(/batch=32.*screen=compare/);
  await page.getByRole("combobox", { name: "Example" }).selectOption("soliton");
  await expect(page).toHaveURL(/example=soliton.*screen=compare/);
  await screen(page, "Solve").click();
  await expectToGoOn(page, 2);

  await page.evaluate(() => history.go(-4));
  await expect(page).toHaveURL(/batch=32.*screen=compare/);
  await screen(page, "Solve").click();
  await expectToGoOn(page, 3);
  await expect(page.getByRole("textbox", { name: "Batch" })).toHaveValue("24");
});

test("a run that another example replaces is offered back @slow", async ({ page }) => {
  await page.goto(`/#${ENDLESS}`);
  await button(page, "Run").click();
  await expectToGoOn(page, 3);
  await button(page, "Soliton").click();
  await button(page, "Go back to it").click();
  expect(await finishedSteps(page)).toBeGreaterThan(3);
  await expect(page).toHaveURL(/example=plane-wave&steps=2000/);
});

test("a pin made beside a link's pins is stored, with the six before it and one that cannot be read @slow", async ({
  page,
}) => {
  const stored = [{ version: 99, example: "soliton", network: "future" }, ...[1, 2, 3, 4, 5, 6].map(pinOf)];
  await page.goto("/");
  await expect(button(page, "Run")).toBeEnabled();
  await page.evaluate((pins) => localStorage.setItem("backwave-pins", JSON.stringify(pins)), stored);
  await page.goto(`/#${QUICK}&steps=9&autorun=1&pins=${encodeURIComponent(JSON.stringify([pinOf(8)]))}`);
  await button(page, "Pin").click();
  await expect(button(page, "Unpin")).toBeVisible();
  expect(await storedPins(page)).toEqual([...stored, expect.objectContaining(pinOf(9))]);

  await page.goto("/#screen=compare&study=pins");
  await expect(page.getByRole("row")).toHaveCount(1 + 7);
  await button(page, "Unpin M = 3").click();
  expect(await storedPins(page)).toEqual([...stored.toSpliced(3, 1), expect.objectContaining(pinOf(9))]);
});

test("a saved run that cannot be read is kept, and storage is not blamed @slow", async ({ page }) => {
  await page.goto(`/#${QUICK}&steps=3&autorun=1`);
  await done(page);
  await button(page, "Saved").click();
  const open = button(page, "Open Soliton, M = 3");
  await expect(open).toBeVisible();
  await page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const runs = (await resultOf(indexedDB.open("backwave")))
      .transaction("runs", "readwrite")
      .objectStore("runs");
    const run = await resultOf(runs.get(1));
    run.results.experiment.version = 99;
    await resultOf(runs.put(run, 1));
  });
  await open.click();
  await expect(page.getByRole("alert")).toContainText(/cannot open that run, which stays saved.*version 99/);
  await button(page, "Saved").click();
  await expect(open).toBeVisible();
});

test("a run of a sweep that is refused is not said to have diverged @slow", async ({ page }) => {
  // G is finite on the window, and not over the wider grid of the exact fit.
  await page.goto("/#terminal=exp(x^4/2)&method=least-squares&screen=compare&vary=steps:2");
  await button(page, "Run").click();
  await expect(page.getByRole("cell", { name: "bad input" })).toBeVisible();
  await expect(page.getByText("diverged")).toHaveCount(0);
});
