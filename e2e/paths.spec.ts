import { button, done, expect, pathsFigure, pathsReading, test } from "./app.ts";

const missInBars = ({ value, bar }, [re, im]) => Math.hypot(value[0] - re, value[1] - im) / bar;

test("paths show heat before a run and the wave after it, from a start that can be moved @slow", async ({
  page,
}) => {
  await page.goto("/#example=plane-wave&network=packets");
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, x = 0, the mean of G alone/);
  expect(missInBars((await pathsReading(page)).heat, [Math.exp(-0.5), 0])).toBeLessThan(1);

  await button(page, "Run").click();
  await done(page);
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, .*With all the terms/);
  expect(missInBars((await pathsReading(page)).full, [Math.cos(0.5), -Math.sin(0.5)])).toBeLessThan(1);

  await pathsFigure(page).press("ArrowUp");
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0, x = 0\.\d/);
  await pathsFigure(page).click({ position: { x: 100, y: 110 } });
  await expect(pathsFigure(page)).toHaveAccessibleName(/from t = 0\.\d+, x = −/);
  await expect(page.getByRole("slider", { name: "Time", exact: true })).not.toHaveValue("0");
  const { full, estimate } = await pathsReading(page);
  expect(missInBars(full, estimate)).toBeLessThan(1);
});

test("before any run, the *dW arrow follows λ, and a real problem has no complex plane @slow", async ({
  page,
}) => {
  await page.goto("/#example=heat-to-wave&v=3");
  await expect(pathsFigure(page)).toHaveAccessibleName(
    /The exact value is 0\.4029 \+ 0\.0000i\. .* moves the mean by 0\.$/,
  );
  await page.getByRole("slider", { name: /lambda|λ/ }).press("End");
  await expect(pathsFigure(page)).toHaveAccessibleName(/The \*dW term moves the mean by 0\.[345]/);

  await button(page, "Gallery").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /Call option/ })
    .click();
  await expect(pathsFigure(page)).toHaveAccessibleName(/Over 1000 paths .* The exact value is 10\.5\.$/);
  await button(page, "Enlarge Paths").click();
  await expect(page.getByRole("radio", { name: "Error" })).toBeVisible();
  await expect(page.locator(".paths-panel").getByText("Im", { exact: true })).toHaveCount(0);
});
