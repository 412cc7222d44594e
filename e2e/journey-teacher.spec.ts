// A teacher, from the first screen to what they came for.
import jsQR from "jsqr";
import { button, done, expect, expectCurve, screen, status, test } from "./app.ts";

/** Read the QR code off the screen, as a phone's camera would. */
async function scan(page) {
  const pixels = await page.getByRole("img", { name: "The link as a QR code" }).evaluate(async (svg) => {
    const image = Object.assign(new Image(), {
      src: `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`,
    });
    await image.decode();
    const context = new OffscreenCanvas(300, 300).getContext("2d");
    context.drawImage(image, 0, 0, 300, 300);
    return [...context.getImageData(0, 0, 300, 300).data];
  });
  return jsQR(Uint8ClampedArray.from(pixels), 300, 300)?.data;
}

test("a teacher runs an example, shows a lesson, and shares a QR code @slow", async ({ page }) => {
  await page.goto("/");
  await button(page, "Run").click();
  await done(page);
  await expectCurve(page, "re", "Estimate", (x) => Math.cos(Math.SQRT2 * x - 0.5), 0.025);
  await expect(page.getByRole("heading", { name: /^Trustworthy/ })).toBeInViewport();

  await screen(page, "Learn").click();
  await page.getByRole("link", { name: /Averages over paths/ }).click();
  await button(page, "Projector mode").click();
  await expect(page.locator(".readout")).toContainText("2000 paths");
  await button(page, "Projector mode").click();

  await screen(page, "Solve").click();
  await expect(status(page)).toHaveText(/^Done/);
  await button(page, "Share").click();
  await page.getByRole("checkbox", { name: "Start as soon as the link opens" }).check();
  expect(await scan(page)).toMatch(/\/#example=plane-wave&autorun=1&v=2$/);
});
