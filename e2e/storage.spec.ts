// Automatic saves stay within a budget, and the Saved dialog is the one place that speaks of storage.
import { button, done, expect, test } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const QUICK = "/#example=soliton&method=least-squares&v=2";
const dialog = (page) => page.getByRole("dialog");
const savedNames = (page) =>
  dialog(page)
    .getByRole("textbox", { name: "Name" })
    .evaluateAll((inputs) => inputs.map(({ value }) => value));

/** Run, and leave the Saved dialog open once it lists the run. */
async function save(page, steps) {
  await page.keyboard.press("Escape");
  await page.goto(`${QUICK}&steps=${steps}&autorun=1`);
  await button(page, "Saved").click();
  await expect(button(page, `Open Soliton, M = ${steps}`)).toBeVisible({ timeout: 200_000 });
}

/** Enter each saved run in the ledger as this large, which spares making runs of that size. */
const inflate = (page, bytes) =>
  page.evaluate(async (bytes) => {
    const opening = indexedDB.open("backwave");
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction("outcomes", "readwrite");
    const ledger = transaction.objectStore("outcomes");
    ledger.getAll(IDBKeyRange.lowerBound([])).onsuccess = ({ target }) =>
      target.result.forEach((entry) => ledger.put({ ...entry, bytes }, entry.place));
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
  }, bytes);

test("past the budget the oldest automatic save goes, and a named run stays @slow", async ({ page }) => {
  await save(page, 2);
  const name = dialog(page).getByRole("textbox", { name: "Name" });
  await name.fill("Mine");
  await name.press("Enter");
  for (const steps of [3, 4]) await save(page, steps);
  // The two automatic saves now fill the budget exactly, so the next one's own size tips it.
  await inflate(page, 50e6);
  await save(page, 5);
  expect(await savedNames(page)).toEqual(["Soliton, M = 5", "Soliton, M = 4", "Mine"]);
  await expect(dialog(page)).toContainText(/Automatic saves use 50(\.\d)? MB of 100 MB/);
});

test("Delete all asks first, and keeps a pin with its results @slow", async ({ page }) => {
  await save(page, 3);
  await expect(dialog(page)).toContainText(/Automatic saves use 0\.1 MB of 100 MB/);
  await page.keyboard.press("Escape");
  await button(page, "Pin").click();
  await page.goto(`${QUICK}&screen=compare&vary=steps:4,5`);
  await button(page, "Run").click();
  await done(page);

  await button(page, "Saved").click();
  await button(page, "Delete all").click();
  await expect(dialog(page)).toContainText(/Delete 1 saved run and 2 Compare results\?.*Pins .* are kept/);
  await dialog(page).getByRole("button", { name: "Cancel" }).click();
  expect(await savedNames(page)).toHaveLength(1);
  await button(page, "Delete all").click();
  await button(page, "Delete them").click();
  await expect(dialog(page)).toContainText("use 0 MB");
  expect(await savedNames(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(page.getByText("2 runs to do")).toBeVisible();

  await page.goto("/#screen=compare&study=pins");
  await page.reload();
  await expect(page.getByRole("row", { name: /Soliton.*%/ })).toBeVisible();
});

test("a sleeping tab that holds the released database open does not stop saving @slow", async ({ page }) => {
  await page.addInitScript(() => {
    const opening = indexedDB.open("backwave", 1);
    opening.onupgradeneeded = () => {
      opening.result.createObjectStore("summaries", { keyPath: "id", autoIncrement: true });
      for (const name of ["runs", "outcomes"]) opening.result.createObjectStore(name);
    };
    window.neverClosed = opening;
  });
  await save(page, 3);
  expect(await savedNames(page)).toEqual(["Soliton, M = 3"]);
});

for (const granted of [true, false]) {
  test(`only Saved speaks of eviction, and asks when told to: ${granted ? "granted" : "refused"} @slow`, async ({
    page,
  }) => {
    await page.addInitScript((answer) => {
      window.asked = 0;
      navigator.storage.persist = async () => (window.asked++, answer);
    }, granted);
    await save(page, 3);
    await page.keyboard.press("Escape");
    await button(page, "Pin").click();
    await expect(button(page, "Unpin")).toBeVisible();
    expect(await page.getByText("may clear them").count()).toBe(0);
    await button(page, "Saved").click();
    await expect(dialog(page)).toContainText("may clear them");
    expect(await page.evaluate(() => window.asked)).toBe(0);
    await button(page, "Ask it to keep them").click();
    await expect(dialog(page)).toContainText(granted ? "has agreed" : "declined");
    expect(await page.evaluate(() => window.asked)).toBe(1);
  });
}
