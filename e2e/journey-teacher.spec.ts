// A teacher with a projector, from the first screen to a QR code.
import jsQR from "jsqr";
import {
  button,
  CLASS_LINK,
  done,
  expect,
  expectCurve,
  pathsFigure,
  pathsReading,
  screen,
  status,
  test,
} from "./app.ts";
import { expectShareThrough } from "./tunnelling.ts";

const T = 0.5;

/** The paper's Example 2: u = sech(x − (T − t)) e^{ix}. */
const soliton = (t, x) => [Math.cos(x), Math.sin(x)].map((part) => part / Math.cosh(x - (T - t)));

/** The mean of G(x + W) over a normal W of variance T − t, by quadrature. */
function heat(t, x) {
  const dz = 0.05;
  const mean = [0, 0];
  for (let z = -6; z <= 6; z += dz) {
    const weight = (dz * Math.exp(-(z ** 2) / 2)) / Math.sqrt(2 * Math.PI);
    soliton(T, x + Math.sqrt(T - t) * z).forEach((part, n) => (mean[n] += weight * part));
  }
  return mean;
}

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

async function pathsStart(page) {
  const text = (await pathsFigure(page).getAttribute("aria-label")).replaceAll("−", "-");
  const [, t, x] = /from t = (\S+), x = (\S+),/.exec(text) ?? [];
  return { t: Number(t), x: Number(x) };
}

async function expectAllInView(page) {
  for (const part of [page.locator('[data-plot="re"]'), pathsFigure(page), page.locator(".verdict")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
}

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

test("a teacher runs the soliton, explains it from the paths, raises the barrier and shares a QR code @slow", async ({
  page,
  baseURL,
}) => {
  await test.step("take two steps of the paper's soliton, and run the rest", async () => {
    await page.goto("/");
    await button(page, "Soliton").click();
    await button(page, "More").click();
    await button(page, "Projector mode").click();
    for (const step of [1, 2]) {
      await button(page, "Step").click();
      await expect(status(page)).toHaveText(new RegExp(`^Paused at step ${step} of`), { timeout: 200_000 });
    }
    await expect(page.locator(".verdict")).toHaveText(/^Paused/);
    await button(page, "Run").click();
    await done(page);
    await expect(page.getByRole("heading", { name: /^Trustworthy/ })).toBeVisible();
    await expectCurve(page, "re", "Estimate", (x) => soliton(0, x)[0], 0.03);
    await expectCurve(page, "im", "Estimate", (x) => soliton(0, x)[1], 0.03);
    await expectAllInView(page);
  });

  await test.step("drag the paths' start: G alone gives heat, and all the terms give the wave", async () => {
    const { x, y, width, height } = await pathsFigure(page).boundingBox();
    await page.mouse.move(x + 0.07 * width, y + 0.5 * height);
    await page.mouse.down();
    await page.mouse.move(x + 0.18 * width, y + 0.4 * height);
    await page.mouse.up();
    await expect(async () => {
      const start = await pathsStart(page);
      const { heat: alone, full } = await pathsReading(page);
      const wave = soliton(start.t, start.x);
      expect(start.t).toBeGreaterThan(0);
      expect(start.x).toBeGreaterThan(0.5);
      expect(distance(alone.value, heat(start.t, start.x))).toBeLessThan(1.5 * alone.bar);
      expect(distance(alone.value, wave)).toBeGreaterThan(2 * alone.bar);
      expect(distance(full.value, wave)).toBeLessThan(0.04);
    }).toPass({ timeout: 40_000 });
  });

  await test.step("follow the paths from there, term by term", async () => {
    const start = await pathsStart(page);
    await button(page, "Enlarge Paths").click();
    await button(page, "Follow paths").click();
    const total = page.getByRole("dialog").getByText(/the total has mean/);
    const miss = async () => {
      const [, re, sign, im] = /mean (\S+) ([+-]) (\S+)i/.exec(
        (await total.innerText()).replaceAll("−", "-"),
      );
      return distance([Number(re), Number(sign + im)], soliton(start.t, start.x));
    };
    await expect.poll(miss).toBeLessThan(0.04);
    await page.getByRole("checkbox", { name: "The *dW term" }).uncheck();
    await expect.poll(miss).toBeGreaterThan(0.1);
    await button(page, "Close").click();
    await button(page, "Shrink Paths").click();
  });

  await test.step("show a lesson, and come back to the same run", async () => {
    await button(page, "Leave projector mode").click();
    await screen(page, "Learn").click();
    await page.getByRole("link", { name: /Averages over paths/ }).click();
    await button(page, "Projector mode").click();
    for (let beat = 1; beat < 5; beat++) await page.keyboard.press("PageDown");
    await expect(page.locator(".lesson-text [aria-live]")).toContainText("Feynman-Kac");
    await expect(page.locator(".readout")).toContainText("2000 paths");
    await button(page, "Projector mode").click();
    await screen(page, "Solve").click();
    await expect(status(page)).toHaveText(/^Done/);
    await button(page, "More").click();
    await button(page, "Projector mode").click();
  });

  await test.step("open Tunnelling, raise the barrier and run it", async () => {
    await page.getByRole("combobox", { name: "Example" }).selectOption("Tunnelling");
    await expectShareThrough(page, 4.5);
    await page.getByRole("slider", { name: "V0" }).fill("8");
    await button(page, "Run").click();
    await done(page);
    await expect(page.getByRole("heading", { name: /^Trustworthy.*numerical reference/ })).toBeVisible();
    await expectShareThrough(page, 8);
    await expectAllInView(page);
    await page.setViewportSize({ width: 1920, height: 1080 });
    await expectAllInView(page);
  });

  await test.step("share a QR code, which leaves projector mode behind", async () => {
    await button(page, "Share").click();
    await expect(page.getByRole("note")).toContainText("phones cannot open it");
    await page.getByRole("checkbox", { name: "Start as soon as the link opens" }).check();
    expect(await scan(page)).toBe(baseURL + CLASS_LINK.replace("v=2", "v=3"));
  });
});
