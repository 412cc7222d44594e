// A student, from a link to what they came for.
import { button, done, expect, expectCurve, setNumber, test, traces } from "./app.ts";

test.describe(() => {
  test.use({ viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true });

  test("a student opens that link on a phone, changes M, types a potential, and comes back tomorrow @slow", async ({
    page,
    context,
  }) => {
    await page.goto("/#example=plane-wave&autorun=1&v=1");
    await button(page, "Pause").tap();
    await setNumber(page, "Time steps", "10");
    await button(page, "Edit").tap();
    await expect(page.getByRole("textbox", { name: "Terminal value" })).toBeInViewport();
    await page.getByRole("radio", { name: "Forward in time" }).tap();
    await page.getByRole("textbox", { name: "Potential" }).fill("0,1x²");
    await button(page, "Run").tap();
    await expect(page.locator('[data-plot="re"]')).toBeInViewport();
    await done(page);
    await expect(page.getByRole("heading", { name: /^Trustworthy.*numerical reference/ })).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await expect(page.getByRole("heading", { name: "Re ψ(0.5, x)" })).toBeVisible();
    await page.waitForTimeout(500);
    const estimate = (await traces(page, "re")).Estimate.y;

    const tomorrow = await context.newPage();
    await tomorrow.goto("/");
    await button(tomorrow, "Reopen it").tap();
    await expect(tomorrow.getByRole("group", { name: "The equation" })).toContainText("0.1");
    await button(tomorrow, "Saved").tap();
    await tomorrow.getByRole("button", { name: /^Open .*M = 10/ }).tap();
    await expectCurve(tomorrow, "re", "Estimate", estimate, 1e-12);
  });
});
