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

  await page.getByRole("slider", { name: "Iterations" }).focus();
  await page.keyboard.down("ArrowLeft");
  await page.keyboard.down("ArrowLeft");
  const tries = page.getByRole("region", { name: "Recent tries" }).getByRole("listitem");
  await expect(status(page)).toHaveText(/^Done/);
  await page.keyboard.up("ArrowLeft");
  await expect(tries).toHaveCount(3, { timeout: 60_000 });

  await stopRetraining(page);
  await setNumber(page, "Batch", "64");
  await expect(page.getByText("Out of date")).toBeVisible();
});

test("a wave whose curves alone were moved looks as it does when drawn whole, zoomed or not", async ({
  page,
}) => {
  await page.goto(`/#example=plane-wave&${SHORT}&backend=wasm&autorun=1&v=3`);
  await done(page);
  const plot = page.locator('[data-plot="re"]');
  const time = page.getByRole("slider", { name: "Time", exact: true });
  const wasQuick = () => plot.evaluate(({ layout }) => "transition" in layout);
  const drawn = () =>
    plot
      .locator(".scatterlayer path")
      .evaluateAll((paths) => paths.map((path) => path.getAttribute("d") + path.getAttribute("transform")));

  async function expectSameWhenWhole(step, colorScheme) {
    const before = await drawn();
    await time.fill(step);
    await expect.poll(drawn).not.toEqual(before);
    expect(await wasQuick()).toBe(true);
    const moved = await drawn();
    await page.emulateMedia({ colorScheme });
    await expect.poll(wasQuick).toBe(false);
    expect(await drawn()).toEqual(moved);
  }
  await expectSameWhenWhole("2", "dark");

  const { x, y } = await plot.boundingBox();
  await page.mouse.move(x + 120, y + 30);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 120, { steps: 3 });
  await page.mouse.up();
  const shownFrom = () => plot.evaluate(({ layout }) => layout.xaxis.range[0]);
  await expect.poll(shownFrom).toBeGreaterThan(-4);
  await expectSameWhenWhole("1", "light");
  expect(await shownFrom()).toBeGreaterThan(-4);
});
