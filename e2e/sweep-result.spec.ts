import { button, done, expect, exported, openExport, test, traces } from "./app.ts";

test("a sweep's physical result is in the link, the table and the CSV @slow", async ({ page }) => {
  await page.goto("./#example=barrier&method=least-squares&screen=compare&vary=V0:0,4.5&v=2");
  await page.getByRole("combobox", { name: "Plot" }).selectOption("share");
  await expect(page).toHaveURL(/result=share/);
  await button(page, "Run").click();
  await done(page);
  await expect
    .poll(async () => Object.keys(await traces(page, "sweep-result")))
    .toEqual(["Reference", "Estimate"]);
  await page.getByText("These values as a table").click();
  await expect(page.getByRole("row", { name: /^4\.5 5[45]\.\d\d% 54\.8\d%$/ })).toBeVisible();
  await openExport(page);
  const lines = String(await exported(page, "The finished runs as CSV"))
    .trim()
    .split("\r\n");
  expect(lines[0]).toMatch(/,varied_V0,result,marker,resultValue,resultReference,equation$/);
  expect(lines[2]).toMatch(/,4\.5,share,0,0\.5[45]\d*,0\.548\d*,schrodinger$/);
});
