import { button, done, expect, SHORT, test } from "./app.ts";

const figure = (page) => page.getByRole("img", { name: /^Network/ });

test("the gated network is drawn before a run, and its units answer the keys and the pointer @slow", async ({
  page,
}) => {
  await page.goto(`/#example=soliton&backend=wasm&${SHORT}`);
  const card = page.locator(".card.network");
  await expect(card).toContainText(/\d+ units, untrained/);
  await button(page, "Run").click();
  await done(page);
  await expect(card).toHaveText(/\d+ units$/);
  await figure(page).press("ArrowRight");
  await figure(page).press("ArrowRight");
  await expect(card).toContainText("Unit 2, weight");
  await figure(page).press("Escape");
  await expect(card).toHaveText(/\d+ units$/);
  await figure(page).hover({ position: { x: 14, y: 4 } });
  await expect(card).toContainText("Unit 1, weight");
});

test("a packet's mark follows the time bar @slow", async ({ page }) => {
  await page.goto("/#example=free-packet&network=packets");
  await expect(figure(page)).toHaveAccessibleName(/no units until it is run/);
  await button(page, "Step").click();
  await expect(figure(page)).toHaveAccessibleName(/It has 1 unit/);
  const early = await figure(page).getAttribute("aria-label");
  await button(page, "Run").click();
  await done(page);
  await expect(figure(page)).not.toHaveAccessibleName(early);
});
