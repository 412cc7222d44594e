// The list of runs that Compare exports opens again in Compare, with nothing run twice.
import { button, done, expect, expectCurve, exported, openExport, test, traces } from "./app.ts";

test.use({ reducedMotion: "reduce" });

const runTable = (page) => page.getByLabel("Runs", { exact: true });

test("an exported sweep opens in an empty browser with its table, its result and its waves @slow", async ({
  page,
  browser,
}) => {
  await page.goto("/#example=soliton&method=least-squares&screen=compare&vary=steps:8,16&result=mass&v=2");
  await button(page, "Run").click();
  await done(page);
  const table = await runTable(page).innerText();
  await openExport(page);
  const buffer = await exported(page, /finished runs.*JSON/);

  const other = await browser.newPage();
  await other.goto("/");
  await other
    .locator("input[type=file]")
    .setInputFiles({ name: "list.json", mimeType: "text/plain", buffer });
  await expect(other.getByText("2 runs from list.json")).toBeVisible();
  expect(await runTable(other).innerText()).toBe(table);
  await expect(button(other, "Run")).toBeDisabled();
  const values = async (tab) => Object.values(await traces(tab, "sweep-result")).map(({ x, y }) => [x, y]);
  await expect.poll(() => values(page)).not.toEqual([]);
  await expect.poll(() => values(other)).toEqual(await values(page));

  await openExport(other);
  expect(JSON.parse(await exported(other, /finished runs.*JSON/))).toEqual(JSON.parse(buffer));
  await other.keyboard.press("Escape");
  await button(other, "Open M = 16").click();
  await expectCurve(other, "re", "Estimate", JSON.parse(buffer)[1].slices[0].re, 1e-9);
  await other.goBack();
  await expect(other.getByText("2 runs from list.json")).toBeVisible();
  await other.close();
});
