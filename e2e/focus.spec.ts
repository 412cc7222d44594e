import AxeBuilder from "@axe-core/playwright";
import { button, done, expect, pathsFigure, SHORT, test } from "./app.ts";

test("a link, a button or a key enlarges a panel, and Escape goes back @slow", async ({ page }) => {
  const wave = page.locator('[data-plot="re"]');
  await page.goto(`/#${SHORT}&backend=wasm&focus=paths&autorun=1`);
  await done(page);
  expect((await pathsFigure(page).boundingBox()).height).toBeGreaterThan(380);
  await expect(wave).toHaveCount(0);
  for (const part of [button(page, "Run"), page.getByRole("slider", { name: "Time", exact: true })])
    await expect(part).toBeInViewport({ ratio: 1 });
  const { violations } = await new AxeBuilder({ page }).include(".stage").setLegacyMode().analyze();
  expect(violations.map(({ id }) => id)).toEqual([]);

  // Escape closes the dialog first, and the panel after it.
  await button(page, "Follow paths").click();
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Follow paths")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(wave).toBeVisible();
  await expect(page).not.toHaveURL(/focus/);

  await button(page, "Enlarge Network").press("Enter");
  await expect(button(page, "Shrink Network")).toBeFocused();
  await page.keyboard.press("4");
  await expect(page).toHaveURL(/focus=training/);
  await page.getByRole("textbox", { name: "Batch" }).press("1");
  await expect(button(page, "Shrink Training")).toBeVisible();
});
