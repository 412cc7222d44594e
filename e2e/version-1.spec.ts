// A browser's storage as release 448bf2a left it: two saved runs, both pinned, and a sweep that is half done.
import { readFileSync } from "node:fs";
import { button, expect, expectCurve, status, test } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const text = readFileSync("src/experiment/fixtures/v1/storage.json", "utf8");
const { sweepLink, database } = JSON.parse(text);

async function restore(json) {
  const stored = JSON.parse(json, (_, value) =>
    value?.typedArray ? globalThis[value.typedArray].from(value.values) : value,
  );
  Object.assign(localStorage, stored.localStorage);
  const opening = indexedDB.open(stored.database.name, stored.database.version);
  opening.onupgradeneeded = () => {
    for (const [name, { records, ...options }] of Object.entries(stored.database.stores)) {
      const store = opening.result.createObjectStore(name, options);
      for (const [key, value] of records) store.put(value, options.keyPath ? undefined : key);
    }
  };
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
}

test("what version 1 stored opens whole: saved runs, pins, and a sweep that carries on @slow", async ({
  page,
}) => {
  await page.route("/blank", (route) =>
    route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }),
  );
  await page.goto("/blank");
  await page.evaluate(restore, text);

  await page.goto("/");
  for (const [id, { name }] of database.stores.summaries.records) {
    const [, run] = database.stores.runs.records.find(([key]) => key === id);
    await button(page, "Saved").click();
    await button(page, `Open ${name}`).click();
    await expectCurve(page, "re", "Estimate", run.results.slices[0].re, 1e-12);
    await expect(page).toHaveURL(/&v=1$/);
    await expect(button(page, "Unpin")).toBeVisible();
  }

  await page.goto("/#screen=compare&study=pins");
  await expect(page.getByRole("cell", { name: /%$/ })).toHaveCount(2);
  await expect(button(page, "Run")).toBeDisabled();

  await page.goto(`/#${sweepLink}`);
  await expect(status(page)).toHaveText(/^2 of 4 runs finished/);
  await expect(page.getByRole("cell", { name: /%$/ })).toHaveCount(1);
  await expect(page.getByRole("cell", { name: "✕ failed" })).toHaveCount(1);
});

test("a version 1 link stays in version 1 as it is adjusted, until one click takes today's defaults", async ({
  page,
}) => {
  await page.goto("/#example=soliton&v=1");
  await page.getByRole("slider", { name: "Time steps slider" }).fill("3");
  await expect(page).toHaveURL(/#example=soliton&steps=4&v=1$/);
  await button(page, "Use today’s defaults").click();
  await expect(page).toHaveURL(/#example=soliton&steps=4&v=3$/);
  await expect(button(page, "Use today’s defaults")).toHaveCount(0);
});
