import { button, expect, test, traces } from "./app.ts";

test("a state is typed in the editor, and its level is drawn in the potential", async ({ page }) => {
  await page.goto("/#initial=exp(-x^2)&potential=x^2/2&window=5&T=1&method=least-squares&v=3");
  await button(page, "Edit").click();
  const before = page.getByRole("textbox", { name: "Potential before the start" });
  const initial = page.getByRole("textbox", { name: /^Initial wave/ });
  await expect(initial).toBeVisible();
  await expect(before).toHaveCount(0);

  await initial.fill("state(2)");
  // The strongest level is drawn last. Level 2 has its turning points at ±√5.
  const turningPoint = async () => (await traces(page, "re"))["Energy levels"]?.x[1];
  await expect.poll(turningPoint).toBeCloseTo(Math.sqrt(5), 2);
  await expect(page.getByText("Levels", { exact: true })).toBeVisible();

  await before.fill("0");
  await expect(page.getByRole("alert")).toContainText("state(2) is not bound");
  await before.fill("2*x^2");
  await expect(page).toHaveURL(/before=2%2Ax/);
});
