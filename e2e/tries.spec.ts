import AxeBuilder from "@axe-core/playwright";
import { button, done, expect, expectCurve, setNumber, SHORT, test, traces } from "./app.ts";

test("the last try stays as a ghost, and a click goes back to it or pins it", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto(`/#example=plane-wave&${SHORT}&backend=wasm&v=3`);
  const strip = page.getByRole("region", { name: "Recent tries" });
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: "Re u(0, x)" })).toBeVisible();
  await expect(strip).toHaveCount(0);

  await setNumber(page, "Time steps", "3");
  const earlier = strip.getByRole("button", { name: /^M = 4 .*% off · \d/ });
  await expect(strip.getByRole("button", { name: /^M = 3/ })).toHaveAttribute("aria-current", "true");
  await done(page);
  for (const plot of ["re", "im", "loss", "error"])
    await expect.poll(async () => Object.keys(await traces(page, plot))).toContain("Last try");
  const overflow = await page.locator(".stage").evaluate((stage) => stage.scrollHeight - stage.clientHeight);
  expect(overflow).toBe(0);
  expect((await new AxeBuilder({ page }).include(".tries").analyze()).violations).toEqual([]);

  // The plot has caught up with t = 0.
  await expectCurve(page, "re", "Exact", (x) => Math.cos(Math.SQRT2 * x - 0.5), 1e-6);
  const ghost = (await traces(page, "re"))["Last try"].y;
  await earlier.click();
  await expect(page.getByRole("textbox", { name: "Time steps" })).toHaveValue("4");
  await expectCurve(page, "re", "Estimate", ghost, 1e-12);

  await button(page, "Keep try 1 for Compare").click();
  await expect(button(page, "Unpin")).toBeVisible();
});
