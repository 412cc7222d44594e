import { chooseWaves, done, expect, expectCurve, openMoreSettings, test, traces } from "./app.ts";

test("the barrier is shaded, and the marker and the view are kept in the link @slow", async ({ page }) => {
  await page.goto("/#example=barrier&v=2");
  const marker = page.getByRole("slider", { name: "Marker" }).last();
  await expect(marker).toHaveAttribute("aria-valuetext", "54.9% of the mass is past x = 0");
  await expect(page.locator(".wave-readouts")).toHaveText(/Mass 1\.77\s*Energy 4\.75/);
  await expect
    .poll(async () => (await traces(page, "re"))["Mean energy"]?.customdata[0])
    .toBeCloseTo(4.75, 2);
  const drawn = await traces(page, "re");
  expect(Math.max(...drawn.Potential.y) / drawn["Mean energy"].y[0]).toBeCloseTo(4.5 / 4.75, 2);

  await marker.press("PageUp");
  await expect(page).toHaveURL(/marker=1(&|$)/);
  const axes = await page.locator('[data-plot="im"] .nsewdrag').boundingBox();
  await marker.hover();
  await page.mouse.down();
  await page.mouse.move(axes.x + axes.width / 4, axes.y + 50);
  await page.mouse.up();
  await chooseWaves(page, "Density and phase");
  await expect(page).toHaveURL(/waves=density&marker=-5(&|$)/);

  await page.reload();
  await expect(marker).toHaveAttribute("aria-valuenow", "-5");
  await expectCurve(page, "density", "Terminal value", (x) => Math.exp(-((x + 4) ** 2)), 1e-9);
});

test("a soliton has no mass and no marker until they are asked for @slow", async ({ page }) => {
  await page.goto("/#example=soliton&v=2");
  await expectCurve(page, "re", "Terminal value", (x) => Math.cos(x) / Math.cosh(x), 1e-9);
  await expect(page.locator(".wave-readouts, .wave-marker")).toHaveCount(0);
  await openMoreSettings(page);
  await page.getByRole("checkbox", { name: "Always measure mass and energy" }).check();
  await expect(page).toHaveURL(/marker=0(&|$)/);
  await page.reload();
  await expect(page.getByRole("slider", { name: "Marker" })).toBeVisible();
  await expect(page.locator(".wave-readouts")).toHaveText(/^Mass 2/);
});

test("a slice through many dimensions has no mass and no marker @slow", async ({ page }) => {
  await page.goto("/#dimension=5&initial=exp(-sum(x^2))&potential=sum(x^2)&v=2");
  await expect.poll(async () => Object.keys(await traces(page, "re"))).toContain("Potential");
  await expect(page.locator(".wave-readouts, .wave-marker")).toHaveCount(0);
});

test("before a run, Z shows the slope of the reference @slow", async ({ page }) => {
  await page.goto("/#example=plane-wave&v=2");
  await chooseWaves(page, "Re, Im and slope Z");
  const slope = (x) => -Math.SQRT2 * Math.sin(Math.SQRT2 * x - 0.5);
  await expectCurve(page, "gradient", "Re Z, reference", slope, 1e-4);
});

test("the key names targets only for steps that have them @slow", async ({ page }) => {
  for (const [order, count] of [
    ["second", 1],
    ["fourth", 0],
  ]) {
    await page.goto("about:blank");
    await page.goto(`/#example=soliton&network=packets&steps=3&order=${order}&autorun=1&v=2`);
    await done(page);
    await expect(page.getByRole("img", { name: /^Network.*the tallest/ })).toBeVisible();
    await expect(page.getByRole("listitem").filter({ hasText: "Targets" })).toHaveCount(count);
  }
});
