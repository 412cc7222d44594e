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
