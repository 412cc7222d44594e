import { serveCoursePage } from "../scripts/course-page.ts";
import { DAMAGE } from "../src/experiment/fixtures/damage.ts";
import { writeLink } from "../src/experiment/links/link.ts";
import { button, done, expect, expectCurve, setNumber, SHORT, status, test } from "./app.ts";

const fragment = writeLink({
  experiment: { problem: { terminal: "(1+x) e^(-x^2) + 0.1" }, steps: 12, seed: 7 },
  view: { map: "error" },
});

for (const [name, damage] of Object.entries(DAMAGE)) {
  test(`a link survives ${name} @slow`, async ({ page, baseURL }) => {
    await page.goto(damage(`${baseURL}/#${fragment}`));
    await expectCurve(page, "re", "Terminal value", (x) => (1 + x) * Math.exp(-x * x) + 0.1, 1e-9);
    await expect(page).toHaveURL(`${baseURL}/#${fragment}`);
    await button(page, "Enlarge Paths").click();
    await expect(page.getByRole("radio", { name: "Error" })).toBeChecked();
  });
}

test("a newer link opens with what can be read, says what could not, and does not start", async ({
  page,
}) => {
  await page.goto("/#example=soliton&steps=9&driver=%3Cimg%3E&colour=red&autorun=1&v=99");
  await expect(page.getByRole("alert")).toContainText(/newer Backwave.*driver.*<img>.*colour/);
  await expect(page.getByRole("textbox", { name: "Time steps" })).toHaveValue("9");
  await expect(status(page)).toHaveText("Ready");
});

test("Back and Forward move between examples, and a reload keeps the settings", async ({ page }) => {
  await page.goto("/");
  await setNumber(page, "Batch", "77");
  await button(page, "Soliton").click();
  await setNumber(page, "Batch", "88");
  await expect(page).toHaveURL(/batch=88/);
  for (const [move, example, batch] of [
    ["goBack", "Plane wave", "77"],
    ["goForward", "Soliton", "88"],
    ["reload", "Soliton", "88"],
  ]) {
    await page[move]();
    await expect(button(page, example)).toHaveAttribute("aria-pressed", "true");
    await expect(page.getByRole("textbox", { name: "Batch" })).toHaveValue(batch);
  }
});

test("a link asks before it starts a long run @slow", async ({ page }) => {
  await page.goto("/#example=soliton&preset=published&autorun=1");
  await expect(page.getByRole("alert")).toContainText(/may take .* so it has not been started/);
  await expect(status(page)).toHaveText("Ready");
  await button(page, "Start it").click();
  await expect(button(page, "Pause")).toBeVisible();
});

test("Share copies the link without the clipboard API, and its snippet embeds a page that runs with storage denied @slow", async ({
  page,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(navigator, "clipboard", { value: undefined });
    document.addEventListener("copy", () => (window.copied = document.activeElement.value));
    if (window === top) return;
    for (const name of ["indexedDB", "localStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await page.goto(`/#example=soliton&${SHORT}`);
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
  expect(await page.evaluate(() => window.copied)).toBe(page.url());

  const snippet = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const course = await serveCoursePage(snippet);
  await page.goto(course.address).finally(() => course.server.close());
  const frame = page.frameLocator("iframe");
  await button(frame, "Run").click();
  await done(frame);
  await expect(frame.getByRole("alert")).toContainText(
    "not saved, because the browser does not allow storage",
  );
  await expect(frame.locator("[data-plot]")).toHaveCount(2);
  await expect(button(frame, "Share")).toHaveCount(0);
});
