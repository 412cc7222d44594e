import { button, done, expect, status, test, traces } from "./app.ts";

test("a pooled run steps, draws its walkers, and keeps them when it is saved @slow", async ({ page }) => {
  await page.goto("/#example=lattice&dimension=12&steps=10&v=2");
  const lines = async () => Object.values(await traces(page, "re")).map(({ y }) => String(y));
  await expect(page.getByText("Reference", { exact: true }).first()).toBeVisible();
  const before = await lines();
  await page.getByRole("slider", { name: "V0" }).fill("0");
  await expect.poll(lines).not.toEqual(before);
  await expect(page.getByText("Reference", { exact: true }).first()).toBeVisible();

  await button(page, "Step").click();
  await expect(status(page)).toHaveText(/^Paused/);
  await button(page, "Enlarge Walkers").click();
  await expect(page.getByRole("region", { name: "Walkers" })).toContainText("10²⁴ points");
  await button(page, "Run").click();
  await done(page);
  await expect(page.getByRole("heading", { name: /^Trustworthy.*numerical reference/ })).toBeVisible();

  // With no ripple this is the trap's ground state, whose width stays 1/√2.
  const width = async () => (await traces(page, "spread")).Width?.y[9];
  await expect.poll(width).toBeCloseTo(Math.SQRT1_2, 1);
  const beads = async () => (await traces(page, "beads")).Beads.y;
  const atEnd = await beads();
  expect(atEnd).toHaveLength(12);
  await page.getByRole("slider", { name: "Time", exact: true }).fill("3");
  await expect.poll(beads).not.toEqual(atEnd);

  await button(page, "Paths").click();
  await button(page, "Follow paths").click();
  await expect(page.locator(".readout")).toContainText(/Over \d+ paths/);
  await page.keyboard.press("Escape");
  await button(page, "Shrink Paths").click();
  await button(page, "Pin").click();

  await page.goto("about:blank");
  await page.goto("/");
  await button(page, "Saved").click();
  await page.getByRole("dialog").getByRole("button", { name: /^Open/ }).click();
  await button(page, "Enlarge Walkers").click();
  await expect.poll(width).toBeCloseTo(Math.SQRT1_2, 1);
  await button(page, "Training").click();
  await expect.poll(async () => (await traces(page, "error"))["Estimated error, %"]?.y.length).toBe(10);
});
