import { button, done, expect, setNumber, SHORT, status, stopRetraining, test } from "./app.ts";

test("after Run, letting go of a slider trains again, until that is switched off", async ({ page }) => {
  await page.goto(`/#example=plane-wave&${SHORT}&backend=wasm&v=3`);
  const again = page.getByRole("checkbox", { name: "Train again after each change" });
  await expect(button(page, "Run")).toBeVisible();
  await expect(again).toHaveCount(0);
  await button(page, "Run").click();
  await done(page);

  await page.getByRole("slider", { name: "Iterations" }).hover();
  await page.mouse.down();
  await expect(page).not.toHaveURL(/iterations=20&/);
  await expect(status(page)).toHaveText(/^Done in [\d.]+ m?s ·/);
  await page.mouse.up();
  await expect(status(page)).toHaveText(/^Done.*first fit reused/, { timeout: 60_000 });
  await expect(page.getByText("Out of date")).toHaveCount(0);

  await stopRetraining(page);
  await setNumber(page, "Batch", "64");
  await expect(page.getByText("Out of date")).toBeVisible();
});
